// Copying and going through a draftable value.

import { copyByKeys, copyOfArray, type Fields, hasNoClass, isHermes, spreadOf } from '@refracto/core'
import { forEachHeld, isReference, type Reach, replaceHeld, type Visit } from '@refracto/kernel'
import type { StrictMode } from './settings.js'

/** A copy of every own field, in which a getter has become its value. */
function copyStrictly(fields: Fields): Fields {
  const copy: Fields = Object.create(Object.getPrototypeOf(fields))
  for (const key of Reflect.ownKeys(fields)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(fields, key)
    Object.defineProperty(copy, key, { value: fields[key], enumerable, writable: true, configurable: true })
  }
  return copy
}

function copyArray(array: unknown[], key: unknown): unknown[] {
  const { slice } = Array.prototype
  if (array.constructor !== Array || array.slice !== slice) return slice.call(array)
  // Nothing else copies a frozen array quickly in V8. As in immer, the copy has no holes.
  if (!isHermes && Object.isFrozen(array)) return Array.from(array)
  // Room for an element that is being pushed saves a second copy.
  return key === array.length ? array.concat([undefined]) : copyOfArray(array)
}

/** `key` is about to change. */
export function shallowCopy(value: object, mode: StrictMode, key?: unknown): object {
  if (Array.isArray(value)) return copyArray(value, key)
  const fields = value as Fields
  const plainCopy = mode !== true && copyByKeys(fields, key)
  if (plainCopy) return plainCopy
  if (value instanceof Map) return new Map(value)
  if (value instanceof Set) return new Set(value)
  const isPlain = hasNoClass(value)
  if (mode === true || (mode && !isPlain)) return copyStrictly(fields)
  const prototype: object | null = Object.getPrototypeOf(value)
  return isPlain && prototype ? spreadOf(fields) : Object.assign(Object.create(prototype), fields)
}

const NO_KEYS: PropertyKey[] = []

const isCollection = (value: object): value is Map<unknown, unknown> =>
  Object.getPrototypeOf(value) !== Object.prototype && (value instanceof Map || value instanceof Set)

/** immer goes through elements, members, a Map's values, and the fields that `keysOf` lists. */
const reachBy = (keysOf: (value: object) => PropertyKey[]): Reach => ({
  entriesOf: (value) => (isCollection(value) ? value.entries() : undefined),
  keysOf: (value) => (Array.isArray(value) || isCollection(value) ? NO_KEYS : keysOf(value)),
  read: (value, key) => (value as Fields)[key],
})

const LOOSE = /* @__PURE__ */ reachBy(Object.keys)
const STRICT = /* @__PURE__ */ reachBy(Reflect.ownKeys)

export const visitContents = (value: object, visit: Visit): unknown => forEachHeld(value, visit, LOOSE)

/** `isStrict` takes in symbols and non-enumerable fields. */
export const replaceContents = (
  value: object,
  replace: (held: object) => unknown,
  isStrict = false,
): unknown => replaceHeld(value, replace, isStrict ? STRICT : LOOSE)

/** The fast test for an array or a plain object that holds no other object. */
export function isFlat(value: object, isStrict: boolean): boolean {
  if (Array.isArray(value)) return !value.some(isReference)
  if (isStrict || Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) if (isReference((value as Fields)[key])) return false
  return true
}
