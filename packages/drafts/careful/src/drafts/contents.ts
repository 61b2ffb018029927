// What a container holds, for work that must neither run the user's getters nor call what a class overrides.

import {
  builtInEntries,
  type Collection,
  copyByShape,
  copyElements,
  type Fields,
  inClassOf,
  isPlain,
  isSame,
  isStoresField,
  sortOf,
} from '@refracto/core'
import {
  forEachHeld as forEachWithin,
  type Reach,
  replaceHeld as replaceWithin,
  type Visit,
} from '@refracto/kernel'

/** What an own field holds. A getter holds nothing. */
export const heldIn = (container: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(container, key)?.value

function entriesOf(container: object): Iterable<[unknown, unknown]> | undefined {
  const sort = sortOf(container)
  return sort === 'map' || sort === 'set' ? builtInEntries(container as Collection) : undefined
}

/** Beyond this length, listing an array's keys, which makes a string of each index, costs more than all else. */
export const LONG_ARRAY = 10_000

/** Bytes have a key for each element, and the fields of a window or a DOM node lead to the whole page. */
const isTooWide = (platform: object): boolean => ArrayBuffer.isView(platform) || 'dispatchEvent' in platform

/** The keys of a container's fields, but for an array's elements. */
function keysOf(container: object): PropertyKey[] {
  const sort = sortOf(container)
  if (sort === 'platform') return isTooWide(container) ? [] : Object.getOwnPropertyNames(container)
  if (Array.isArray(container)) {
    const elements = container.length > LONG_ARRAY && copyElements(container).filter(() => true).length
    if (elements && Object.values(container).length === elements)
      return Object.getOwnPropertySymbols(container)
    // An array lists its indices first, and then its length.
    const keys = Reflect.ownKeys(container)
    return keys.slice(keys.lastIndexOf('length') + 1)
  }
  // On an object, these two together are faster than `Reflect.ownKeys`.
  const names: PropertyKey[] = Object.getOwnPropertyNames(container)
  const symbols = Object.getOwnPropertySymbols(container)
  return symbols.length ? names.concat(symbols) : names
}

const EVERYWHERE: Reach = { entriesOf, keysOf, read: heldIn, entersKeys: true }

export const forEachHeld = (container: object, visit: Visit): number =>
  forEachWithin(container, visit, EVERYWHERE)

export const replaceHeld = (container: object, replace: (held: object) => object): boolean =>
  replaceWithin(container, replace, EVERYWHERE)

export function someHeld(container: object, test: (held: object, key?: PropertyKey) => boolean): boolean {
  let isFound = false
  forEachHeld(container, (held, key) => (isFound ||= test(held, key)))
  return isFound
}

/** Whether a field's value can never be replaced. What has no key is an entry of a Map or a Set. */
export function isFixed(container: object, key: PropertyKey | undefined): boolean {
  const field = key !== undefined && Object.getOwnPropertyDescriptor(container, key)
  return !!field && !field.writable && !field.configurable
}

/** A container of the same class that holds the same. `key` is about to change. */
export function shallowCopy<Container extends object>(container: Container, key?: unknown): Container {
  const fields = container as Fields
  if (Array.isArray(container)) return inClassOf(container, copyElements(container)) as Container
  const copy = copyByShape(fields, key)
  if (copy) return copy as Container
  const listed = entriesOf(container)
  const entries = listed && new Map(listed)
  return inClassOf(
    container,
    (entries && !('get' in container) ? new Set(entries.keys()) : entries) ?? {},
  ) as Container
}

export function isSameList(left: readonly unknown[], right: readonly unknown[]): boolean {
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) {
    if (!isSame(left[index], right[index]) || (left[index] === undefined && index in left !== index in right))
      return false
  }
  return true
}

/** Whether two objects have the same own field, or both lack it. */
export function agreeOn(copy: Fields, original: Fields, key: PropertyKey): boolean {
  return Object.hasOwn(copy, key) === Object.hasOwn(original, key) && isSame(copy[key], original[key])
}

/** Whether a copy still has an object's fields, in the same order. A plain object's leaves out the hidden ones, and any a store's. */
export function hasSameFields(copy: Fields, original: Fields): boolean {
  const keys = Reflect.ownKeys(copy)
  const isCopied = (key: PropertyKey): boolean =>
    Object.hasOwn(copy, key) ||
    !(isPlain(original) || isStoresField(original, key)) ||
    Object.prototype.propertyIsEnumerable.call(original, key)
  return (
    isSameList(keys, Reflect.ownKeys(original).filter(isCopied)) &&
    keys.every((key) => agreeOn(copy, original, key))
  )
}
