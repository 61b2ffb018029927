// Copying any container, under the rules of writing.

import { type Printable, stepError, wrongShape } from '../errors.js'
import { copyOfArray } from './arrays.js'
import {
  defineField,
  type Fields,
  hasElement,
  isAccessor,
  isDirect,
  isIndex,
  isSame,
  MISS,
  putField,
} from './fields.js'
import {
  builtInEntries,
  type Collection,
  isCollection,
  isOwnersField,
  isPersistent,
  isPlain,
  isPlainArray,
  isPlatform,
} from './sort.js'
import { copyByShape, type Spread } from './spread.js'
import { isStoresField } from './stores.js'

/**
 * The name of the method by which a class takes over its own copying. A class with `#private` or
 * arrow-function fields must have it.
 *
 * @example
 * class Celsius {
 *   #degrees: number
 *   constructor(degrees: number) { this.#degrees = degrees }
 *   get degrees() { return this.#degrees }
 *   [copyWith](_key: 'degrees', value: number) { return new Celsius(value) }
 * }
 */
export const copyWith: unique symbol = Symbol.for('refracto.copyWith')

/** A key and its new value, or `MISS` to delete it. A Set's key is the member itself. */
export type Change = readonly [key: unknown, value: unknown]

export interface SelfCopying {
  [copyWith](key: unknown, value: unknown): SelfCopying
}

export function copiesItself(source: object): source is SelfCopying {
  return copyWith in source && !isPlain(source)
}

/** Gives a fresh container the class and the own fields of `source`, without calling a constructor. */
export function inClassOf<Copy extends object>(source: object, copy: Copy): Copy {
  const prototype: object | null = Object.getPrototypeOf(source)
  if (prototype === Object.getPrototypeOf(copy) && prototype !== Object.prototype) return copy
  Object.setPrototypeOf(copy, prototype)
  for (const key of Reflect.ownKeys(source)) {
    const isElement = Array.isArray(source) && (key === 'length' || isIndex(key))
    if (!isElement && !isStoresField(source, key)) defineField(copy, key, (source as Fields)[key], source)
  }
  return copy
}

/** The elements and the holes of any array, in a plain one. */
export function copyElements(source: readonly unknown[]): unknown[] {
  if (isPlainArray(source)) return copyOfArray(source)
  const copy = Array<unknown>(source.length)
  Array.prototype.forEach.call(source, (element, index) => (copy[index] = element))
  return copy
}

/** Drops the elements marked `MISS`, in place. Unlike `filter`, it keeps holes. */
export function closeUp(elements: unknown[]): unknown[] {
  let length = 0
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index]
    // oxlint-disable-next-line typescript/no-array-delete -- it moves a hole
    if (element === undefined && !(index in elements)) delete elements[length++]
    else if (element !== MISS) elements[length++] = element
  }
  elements.length = length
  return elements
}

function changeCollection(source: Collection, changes: readonly Change[], refuse: () => never): object {
  const entries = new Map(builtInEntries(source) ?? refuse())
  // It has the key under another: in lower case, say, or behind a store's Proxy.
  if (changes.some(([key]) => source.has(key) && !entries.has(key))) refuse()
  for (const [key, value] of changes) {
    if (value === MISS) entries.delete(key)
    else entries.set(key, value)
  }
  const contents = source.get ? entries : new Set(entries.values())
  const size = contents.size
  const copy: Collection = inClassOf(source, contents)
  // A subclass may keep its contents elsewhere, or under other keys. Then the copy does not show what it was given.
  const shows = ([key, value]: Change): boolean =>
    value === MISS || (copy.get ? isSame(copy.get(key), value) : copy.has(value))
  return copy.size === size && changes.every(shows) ? copy : refuse()
}

function changeElements(source: unknown[], changes: readonly Change[], refuse: () => never): object {
  const copy = copyElements(source)
  for (const [key, value] of changes) copy[hasElement(source, key) ? (key as number) : refuse()] = value
  return inClassOf(source, closeUp(copy))
}

function changeFields(source: object, changes: readonly Change[]): object {
  const copy: Fields = copyByShape(source as Fields, changes[0]?.[0]) || inClassOf(source, {})
  for (const [key, value] of changes as readonly (readonly [PropertyKey, unknown])[]) {
    if (value === MISS) delete copy[key]
    else putField(copy, key, value)
  }
  // Deleting has made a hash table of it.
  return isPlain(copy) && changes.some(([, value]) => value === MISS) ? { ...copy } : copy
}

/** One of Immutable.js's collections, or the view that `asMap` gives. */
interface SelfWriting extends Pick<Collection, 'has'> {
  set(key: unknown, value: unknown): SelfWriting
  remove(key: unknown): SelfWriting
}

/** Keys may be a list's indices, which a removal shifts, so where there is one, the changes are made from the last on. */
function changePersistent(source: SelfWriting, changes: readonly Change[], refuse: () => never): object {
  let copy = source
  for (const [key, value] of changes.some(([, value]) => value === MISS) ? [...changes].reverse() : changes) {
    copy = value === MISS ? copy.remove(key) : copy.set(key, value)
    // A Record drops a key that it was not declared with.
    if (value !== MISS && !copy.has(key)) refuse()
  }
  return copy
}

function changeByItself(source: SelfCopying, changes: readonly Change[], refuse: () => never): object {
  return changes.reduce(
    (copy, [key, value]) => (value === MISS ? refuse() : copy[copyWith](key, value)),
    source,
  )
}

/**
 * Copies any container with some keys changed, under the rules of writing: class and order are kept,
 * `[copyWith]` is honoured, and what cannot be copied throws `uncopyable`. With no changes it returns `source`.
 * `step` and `path` name the place in errors.
 *
 * @example
 * withChanges({ a: 1, b: 2 }, [['a', 9], ['b', MISS]], 'rename') // { a: 9 }
 */
export function withChanges(
  source: object,
  changes: readonly Change[],
  step: Printable,
  path?: Printable,
): object {
  const refuse = (): never =>
    stepError('uncopyable', 'a value that it can copy (see copyWith)', source, step, path)
  if (!changes.length) return source
  if (isPlain(source)) return changeFields(source, changes)
  if (copiesItself(source)) return changeByItself(source, changes, refuse)
  if (Array.isArray(source))
    return changeElements(source, changes, () => wrongShape('an index that it has', source, step, path))
  if (isCollection(source) && isPersistent(source) && 'set' in source)
    return changePersistent(source as object as SelfWriting, changes, refuse)
  if (isCollection(source) && !changes.every(([key]) => isOwnersField(source, key)))
    return changeCollection(source, changes, refuse)
  if (isPlatform(source) || changes.some(([key]) => isAccessor(source, key as PropertyKey))) refuse()
  return changeFields(source, changes)
}

/** Builds a plain object anew, given changes to some of its string keys, in their order. */
export function withManyFields(source: Fields, changes: readonly Change[]): Fields {
  const copy: Fields = {}
  let next = 0
  for (const key of Reflect.ownKeys(source)) {
    if (!Object.prototype.propertyIsEnumerable.call(source, key)) continue
    const value = changes[next]?.[0] === key ? changes[next++]?.[1] : source[key]
    if (value === MISS) continue
    if (isDirect(key)) copy[key] = value
    else defineField(copy, key, value)
  }
  return copy
}

/** The short way to set one field, where the source is a plain object. */
export function withField(source: unknown, key: unknown, value: unknown, spread?: Spread): Fields | false {
  // A step writes only where it has read, and so to an object, by a key that fits it.
  const copy = value !== MISS && (spread ?? copyByShape)(source as Fields, key)
  if (copy) putField(copy, key as PropertyKey, value)
  return copy
}

/** `withChanges` for the one key at which a step has read. Plain objects and arrays are copied on the spot. */
export function withPart(
  source: unknown,
  key: unknown,
  value: unknown,
  step: Printable,
  path: Printable,
): object {
  if (value === MISS || !isPlainArray(source) || !hasElement(source, key))
    return withField(source, key, value) || withChanges(source as object, [[key, value]], step, path)
  const copy = copyOfArray(source)
  copy[key as number] = value
  return copy
}
