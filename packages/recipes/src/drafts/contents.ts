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
  type Sort,
  sortOf,
} from '@refracto/core'
import { isReference } from '@refracto/drafts'

/** What an own field holds. A getter holds nothing. */
export const heldIn = (container: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(container, key)?.value

const entriesOf = (collection: object): Iterable<[unknown, unknown]> =>
  builtInEntries(collection as Collection) ?? []

/** Beyond this length, listing an array's keys, which makes a string of each index, costs more than all else. */
export const LONG_ARRAY = 10_000

/** Bytes have a key for each element, and the fields of a window or a DOM node lead to the whole page. */
const isTooWide = (platform: object): boolean => ArrayBuffer.isView(platform) || 'dispatchEvent' in platform

/** The keys of a container's fields, but for an array's elements. */
function fieldKeysOf(container: object, sort: Sort, elements: number): PropertyKey[] {
  if (sort === 'platform') return isTooWide(container) ? [] : Object.getOwnPropertyNames(container)
  if (sort === 'array') {
    if (elements > LONG_ARRAY && Object.values(container).length === elements)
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

type Visit = (held: object, key?: PropertyKey) => void

function forEachInFields(container: object, keys: readonly PropertyKey[], visit: Visit): number {
  for (const key of keys) {
    const held = heldIn(container, key)
    if (isReference(held)) visit(held, key)
  }
  return keys.length
}

function forEachElement(array: readonly unknown[], visit: Visit): number {
  let elements = 0
  for (let index = 0; index < array.length; index++) {
    const element = array[index]
    if (isReference(element)) visit(element, index)
    if (element !== undefined || index in array) elements++
  }
  return elements
}

function forEachInContents(container: object, sort: Sort, visit: Visit): number {
  if (sort === 'array') return forEachElement(container as unknown[], visit)
  if (sort !== 'map' && sort !== 'set') return 0
  let entries = 0
  for (const [key, value] of entriesOf(container)) {
    entries++
    if (isReference(key)) visit(key)
    if (sort === 'map' && isReference(value)) visit(value)
  }
  return entries
}

/** Shows `visit` each object that a container holds, with its key if it is in a field. Returns how many slots it has. */
export function forEachHeld(container: object, visit: Visit): number {
  const sort = sortOf(container)
  const contents = forEachInContents(container, sort, visit)
  return contents + forEachInFields(container, fieldKeysOf(container, sort, contents), visit)
}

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

/** Replaces the objects that a container holds, in place. Returns whether its fields all allowed that. */
export function replaceHeld(container: object, replace: (held: object) => object): boolean {
  let isDone = true
  forEachHeld(container, (held, key) => {
    const value = key === undefined ? held : replace(held)
    if (value !== held) isDone = Reflect.defineProperty(container, key as PropertyKey, { value }) && isDone
  })
  const sort = sortOf(container)
  if (sort === 'map' || sort === 'set') replaceEntries(container, sort, replace)
  return isDone
}

function replaceEntries(collection: object, sort: Sort, replace: (held: object) => object): void {
  const replaced = (value: unknown): unknown => (isReference(value) ? replace(value) : value)
  const before = [...entriesOf(collection)]
  const after = before.map(([key, value]) => [replaced(key), sort === 'map' ? replaced(value) : value])
  if (after.every((entry, index) => isSameList(entry, before[index] ?? []))) return
  // A key cannot be replaced where it stands, so all go out and come back in order.
  const prototype: Fields = (sort === 'map' ? Map : Set).prototype as never
  const call = (method: string, given: unknown[]): unknown =>
    Reflect.apply(prototype[method] as Function, collection, given)
  call('clear', [])
  for (const entry of after) call(sort === 'map' ? 'set' : 'add', entry)
}

/** A container of the same class that holds the same. `key` is about to change. */
export function shallowCopy<Container extends object>(container: Container, key?: unknown): Container {
  const fields = container as Fields
  if (Array.isArray(container)) return inClassOf(container, copyElements(container)) as Container
  const copy = copyByShape(fields, key)
  if (copy) return copy as Container
  const sort = sortOf(container)
  const entries = sort === 'map' || sort === 'set' ? new Map(entriesOf(container)) : undefined
  return inClassOf(
    container,
    (sort === 'set' && entries ? new Set(entries.keys()) : entries) ?? {},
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
