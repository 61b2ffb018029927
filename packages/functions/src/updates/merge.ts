import { blame, type Update } from '@refracto/core'
import { asRecord, entriesOf, givenFields, unchanged, withFields } from './fields.js'
import type { FieldOf, ForVariants, IfGeneric } from './merge-types.js'

/** `Partial` lets every field be `undefined`. This takes that back for the fields that are surely given. */
type Surely<A, Given> = { [Name in keyof Given]: FieldOf<A, Name> }

/** The compiler first seeks an overload of which the argument is a subtype. What lacks this field is none. */
interface LastResort {
  readonly '~last'?: never
}

/**
 * An update that sets several fields of an object. If it has those values already, or `fields` is `undefined`, the
 * result is the object.
 *
 * @example player.modify(merge({ health: 100, ammo: 50 }))
 */
export function merge<A extends object = never, Given = unknown>(
  fields: (NoInfer<ForVariants<A, Partial<A>>> & Surely<A, Given>) | undefined,
): Update<A>
/** The same, in generic code, for a `Partial` of the focus itself. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- a caller may give both, as above
export function merge<A extends object = never, _Given = unknown>(
  fields: (NoInfer<Partial<A>> & IfGeneric<A>) | undefined,
): Update<A>
/** The same, outside `modify`, for any object that has such fields. */
export function merge<const Given extends object | undefined>(
  fields: Given & NoInfer<LastResort | undefined>,
): <A extends object>(source: Accepting<A, NonNullable<Given>>) => A
export function merge(fields: unknown, ...more: unknown[]): (source: never) => unknown {
  const given = givenFields('merge', fields, more)
  if (!given) return unchanged
  const entries = entriesOf(given)
  return function update(source: unknown): unknown {
    try {
      return withFields(asRecord(source, 'merge'), entries, 'merge')
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}

// Users' declaration files spell out the types below, which therefore use none that is exported.

/** An `A`, if the fields suit it. Or else what is wrong. */
type Accepting<A, Given> = [keyof Given] extends [AnyKey<A>]
  ? [Unfit<A, Given>] extends [never]
    ? A
    : [Given] extends [Like<A, Given>]
      ? 'merge needs fields that suit every variant, or all the fields of one: or call variant() first'
      : 'merge was given a value of the wrong type'
  : `merge was given ${Exclude<keyof Given, AnyKey<A>> & string}, which is no field`

type AnyKey<A> = A extends unknown ? keyof A : never

type Like<A, Given> = A extends unknown ? { [Name in keyof Given]: A[Name & keyof A] } : never

/** The variants that the fields neither suit, nor make into another that has them all. */
type Unfit<A, Given, All = A> = A extends unknown
  ? Given extends Like<A, Given>
    ? never
    : Omit<A, keyof Given> & Given extends Having<All, keyof Given>
      ? never
      : A
  : never

type Having<A, Key> = A extends unknown ? ([Key] extends [keyof A] ? A : never) : never
