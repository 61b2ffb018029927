import {
  type AnyRoute,
  type AnyOptic,
  type Change,
  type Custom,
  internal,
  isKey,
  isRecord,
  isSame,
  type Mapper,
  MISS,
  type Optic,
  type PartsStep,
  type Trait,
  withChanges,
  wrongShape,
  spreadOf,
} from '@refracto/core'
import { assertArgument, NamedStep } from './named-step.js'

class OmitStep extends NamedStep implements PartsStep {
  // As a `part`, it would not be asked to write a focus that was changed in place.
  readonly form = 'parts'
  readonly name = 'omit'
  readonly callback = 'none'
  readonly builds = 1

  constructor(readonly allBut: ReadonlySet<unknown>) {
    super()
  }

  private fieldsOf(source: unknown, optic: AnyOptic): Map<PropertyKey, unknown> {
    if (!isRecord(source)) return wrongShape('an object', source, this, optic)
    const fields = spreadOf(source)
    const keys = Reflect.ownKeys(fields).filter((key) => !this.allBut.has(key))
    return new Map(keys.map((key) => [key, fields[key]]))
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    return visit(Object.fromEntries(this.fieldsOf(source, optic)))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const before = this.fieldsOf(source, optic)
    const after = this.fieldsOf(f(Object.fromEntries(before)), optic)
    const deleted = [...before.keys()].filter((key) => !after.has(key)).map((key): Change => [key, MISS])
    const written = [...after].filter(([key, held]) => !before.has(key) || !isSame(before.get(key), held))
    return withChanges(source as object, [...deleted, ...written], this, optic)
  }
}

/** Unlike `Omit`, it keeps the members of a union apart, and the named fields beside an index signature. */
type Others<A, Key> = { [Name in keyof A as Name extends Key ? never : Name]: A[Name] }

/**
 * A lens on the object without those keys. A write keeps them, and the keys that stay keep their order.
 *
 * @example
 * omit(optic<User>(), 'id', 'password').set(user, edited)
 */
export function omit<S, A extends object, Traits extends Trait, Route extends AnyRoute, Key extends keyof A>(
  optic: Optic<S, A, Traits, Route>,
  ...keys: Key[]
): Optic<S, Others<A, Key>, Traits | 'part', [...Route, Custom]>
export function omit(optic: unknown, ...keys: PropertyKey[]): unknown {
  for (const key of keys) assertArgument(isKey(key), 'omit', 'keys', key)
  const spelt = keys.map((key) => (typeof key === 'number' ? String(key) : key))
  return internal(optic).withStep(new OmitStep(new Set(spelt)))
}
