// Copying and going through a draftable value.

import { copyByKeys, copyOfArray, type Fields, hasNoClass, isHermes } from '@refracto/core'
import { isReference } from '@refracto/drafts'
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
  if (array.constructor !== Array) return Array.prototype.slice.call(array)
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
  return isPlain && prototype ? { ...fields } : Object.assign(Object.create(prototype), fields)
}

/** Refills a Set, since a member cannot be replaced where it stands. */
export function replaceMembers(set: Set<unknown>, replace: (member: object) => unknown): void {
  const before = Array.from(set)
  const after = before.map((member) => (isReference(member) ? replace(member) : member))
  if (after.every((member, index) => Object.is(member, before[index]))) return
  set.clear()
  after.forEach((member) => set.add(member))
}

function replaceValues(map: Map<unknown, unknown>, replace: (held: object) => unknown): void {
  map.forEach((held, key) => {
    const next = isReference(held) ? replace(held) : held
    if (!Object.is(next, held)) map.set(key, next)
  })
}

function replaceFields(
  fields: Fields,
  keys: PropertyKey[] | undefined,
  replace: (held: object) => unknown,
): void {
  const length = keys ? keys.length : (fields.length as number)
  for (let index = 0; index < length; index++) {
    const key = keys ? (keys[index] as PropertyKey) : index
    const held = fields[key]
    if (typeof held !== 'object' || held === null) continue
    const next = replace(held)
    if (next !== held) fields[key] = next
  }
}

/** The fast test for an array or a plain object in which `replaceContents` would find no object. */
export function isFlat(value: object, isStrict: boolean): boolean {
  if (Array.isArray(value)) return !value.some(isReference)
  if (isStrict || Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) if (isReference((value as Fields)[key])) return false
  return true
}

/** Replaces each object that a value holds, in place, and writes only what differs. A Map's keys stay as they are. */
export function replaceContents(value: object, replace: (held: object) => unknown, isStrict = false): void {
  const fields = value as Fields
  const hasClass = Object.getPrototypeOf(value) !== Object.prototype
  if (Array.isArray(value)) replaceFields(fields, undefined, replace)
  else if (hasClass && value instanceof Set) replaceMembers(value, replace)
  else if (hasClass && value instanceof Map) replaceValues(value, replace)
  else replaceFields(fields, isStrict ? Reflect.ownKeys(value) : Object.keys(value), replace)
}
