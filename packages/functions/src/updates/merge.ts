import {
  blame,
  type Change,
  type Fields,
  hasField,
  isRecord,
  lastOf,
  OpticError,
  readField,
  sortOf,
  type Update,
  withChanges,
  type WrongKind,
  wrongShape,
} from '@refracto/core'

const asRecord = (value: unknown, expected: string, name: string): Fields =>
  isRecord(value) ? value : wrongShape(expected, value, name)

function entriesOf(fields: Fields): [PropertyKey, unknown][] {
  const given = { ...fields }
  return Reflect.ownKeys(given).map((key) => [key, given[key]])
}

function withFields(source: Fields, entries: readonly Change[], name: string): object {
  const isNew = ([key, value]: Change): boolean =>
    !hasField(source, key as PropertyKey) || !Object.is(source[key as PropertyKey], value)
  return withChanges(source, entries.filter(isNew), name)
}

/** `Partial` lets every field be `undefined`. This takes that back for the fields that are surely given. */
type Surely<A, Given> = { [Name in keyof Given]: A[Name & keyof A] }

/**
 * An update that sets several fields of an object. If it has those values already, the result is the object.
 * @example player.modify(merge({ health: 100, ammo: 50 }))
 */
export function merge<A extends object = never, Given = unknown>(
  fields: NoInfer<Partial<A>> & Surely<NoInfer<A>, Given>,
): Update<A>
/** The same, in generic code, for a `Partial` of the focus itself. */
export function merge<A extends object = never, Whole = never>(
  fields: NoInfer<Partial<A>> & ([A] extends [never] ? Partial<Whole> : unknown),
): [Whole] extends [never] ? Update<A> : Update<Whole>
/** The same, outside `modify`, for any object that has such fields. */
export function merge<const Given extends object>(
  fields: Given,
): <A extends object>(source: A & Accepts<A, Given>) => A
export function merge(fields: object): (source: never) => unknown {
  const entries = entriesOf(asRecord(fields, 'an object of fields', 'merge'))
  return function update(source: unknown): unknown {
    try {
      return withFields(asRecord(source, 'an object', 'merge'), entries, 'merge')
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}

type Accepts<A, Given> = keyof Given extends keyof A
  ? Given extends Pick<A, keyof Given & keyof A>
    ? unknown
    : WrongKind<'merge was given a value of the wrong type'>
  : WrongKind<`merge was given ${Exclude<keyof Given, keyof A> & string}, which is no field`>

/** An object of the source, the fields that go into it, and how many of those have been merged in their turn. */
interface Level {
  readonly source: Fields
  readonly fields: Fields
  readonly entries: [PropertyKey, unknown][]
  next: number
}

/** It keeps its own stack, so that no depth overflows the real one. */
function mergedDeeply(source: Fields, fields: Fields): unknown {
  const levels: Level[] = [{ source, fields, entries: entriesOf(fields), next: 0 }]
  const ancestors = new Set([fields])
  let result: unknown
  for (let level = lastOf(levels); level; level = lastOf(levels)) {
    const entry = level.entries[level.next++]
    if (!entry) {
      result = withFields(level.source, level.entries, 'mergeDeep')
      ancestors.delete(level.fields)
      levels.pop()
      const outer = lastOf(levels)
      const outerEntry = outer?.entries[outer.next - 1]
      if (outerEntry) outerEntry[1] = result
      continue
    }
    const [held, given] = [readField(level.source, entry[0]), entry[1]] as [Fields, Fields]
    if (held === given || sortOf(held) !== 'plain' || sortOf(given) !== 'plain') continue
    if (ancestors.has(given)) throw new OpticError('limit', 'mergeDeep met a cycle.')
    ancestors.add(given)
    levels.push({ source: held, fields: given, entries: entriesOf(given), next: 0 })
  }
  return result
}

/** What `mergeDeep` replaces whole: all that is not plain, as far as types can tell, and what may be missing. */
type IsWhole<A> = [A] extends [object]
  ? [Extract<A, Function | Iterable<unknown>>] extends [never]
    ? [Extract<A[keyof A], Function>] extends [never]
      ? false
      : true
    : true
  : true

/** A record may lack any key, so each of its values must be whole. */
type Deeply<A> = {
  [Name in keyof A]?: string extends Name
    ? A[Name]
    : IsWhole<A[Name]> extends false
      ? Deeply<A[Name]>
      : A[Name]
}

type SurelyDeep<A, Given> = {
  [Name in keyof Given]: IsWhole<A[Name & keyof A]> extends false
    ? SurelyDeep<A[Name & keyof A], Given[Name]>
    : A[Name & keyof A]
}

/**
 * An update that sets fields at any depth. It goes into plain objects, and replaces anything else.
 * @example settings.modify(mergeDeep({ editor: { font: { size: 14 } } }))
 */
export function mergeDeep<A extends object = never, Given = unknown>(
  fields: NoInfer<Deeply<A>> & SurelyDeep<NoInfer<A>, Given>,
): Update<A>
export function mergeDeep(fields: object): (source: never) => unknown {
  const given = asRecord(fields, 'an object of fields', 'mergeDeep')
  return function update(source: unknown): unknown {
    try {
      return mergedDeeply(asRecord(source, 'an object', 'mergeDeep'), given)
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}
