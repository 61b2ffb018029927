import { sortOf } from '@refracto/core'

export type Fields = Record<string, unknown>

/** One operation of RFC 6902. */
export type PatchOperation =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move' | 'copy'; readonly path: string; readonly from: string }

export const isReference = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Whether JSON shows it as its own fields, and it has no class to lose. */
export function isJsonObject(value: unknown): value is Fields {
  return sortOf(value) === 'plain' && typeof heldIn(value as Fields, 'toJSON') !== 'function'
}

/** What JSON shows for a value: its `toJSON`, if it has one that works. A platform object's may be costly. */
function shownFor(value: unknown): unknown {
  if (!isReference(value) || !('toJSON' in value) || sortOf(value) === 'platform') return value
  try {
    return (value as { toJSON(): unknown }).toJSON()
  } catch {
    return value
  }
}

/** Whether JSON shows it as its own elements. MobX's arrays have a `toJSON` that does. */
export function isJsonArray(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false
  const shown = shownFor(value)
  if (shown === value) return true
  return (
    Array.isArray(shown) &&
    shown.length === value.length &&
    shown.every((element, index) => Object.is(element, value[index]))
  )
}

/** Whether `JSON.stringify` leaves out a field that holds it. */
export function isOmitted(value: unknown): boolean {
  const shown = shownFor(value)
  return shown === undefined || typeof shown === 'function' || typeof shown === 'symbol'
}

/** Stands for a field whose value only its getter knows. */
export const COMPUTED: unique symbol = Symbol('computed')

/** What an own field holds. A getter is run only if it has a setter too, as the data fields of a store do. */
export function heldIn(object: Fields, key: string): unknown {
  const field = Object.getOwnPropertyDescriptor(object, key)
  if (!field?.get) return field?.value
  return field.set ? object[key] : COMPUTED
}

export function ownValue(object: Fields, key: string): unknown {
  return Object.prototype.propertyIsEnumerable.call(object, key) ? object[key] : undefined
}

/** The time of a Date of any realm. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value !== 'object' || sortOf(value) !== 'platform') return undefined
  try {
    return Date.prototype.getTime.call(value)
  } catch {
    return undefined
  }
}

export function areEqualDates(left: unknown, right: unknown): boolean {
  const time = timeOf(left)
  return time !== undefined && Object.is(time, timeOf(right))
}

/** A field that holds `undefined` counts as absent. */
const presentKeys = (object: Fields): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined)

/** Equality by structure, without recursion. RFC 6902 compares numbers by value, so 0 equals -0. */
export function equal(left: unknown, right: unknown): boolean {
  // A pair met again is a cycle or a shared subtree, and needs no second look.
  const compared = new Map<unknown, Set<unknown>>()
  const pending: [unknown, unknown][] = [[left, right]]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair
    if (a === b || Object.is(a, b) || compared.get(a)?.has(b)) continue
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false
      for (let index = 0; index < a.length; index++) pending.push([a[index], b[index]])
    } else if (isJsonObject(a) && isJsonObject(b)) {
      const keys = presentKeys(a)
      if (keys.length !== presentKeys(b).length) return false
      for (const key of keys) pending.push([a[key], ownValue(b, key)])
    } else if (!areEqualDates(a, b)) return false
    compared.set(a, (compared.get(a) ?? new Set()).add(b))
  }
  return true
}
