import { type Printable, stepError, wrongShape } from '../errors.js'
import { type Fields, isDirect, isMap, isPlain, isPlainArray, isSet, MISS } from './inspect.js'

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
  return !isPlain(source) && copyWith in source
}

/** Dates, typed arrays and the like keep their state where no copy can reach. Their tags name them. */
export function isOpaque(source: object): boolean {
  const tag = Object.prototype.toString.call(source).slice(8, -1)
  return tag !== 'Object' && (tag in globalThis || /\W|Generator/.test(tag))
}

/** Whether `key` is an accessor that `source` inherits from its class. */
export function isAccessor(source: object, key: PropertyKey): boolean {
  for (let owner: object | null = source; owner; owner = Reflect.getPrototypeOf(owner)) {
    const field = Reflect.getOwnPropertyDescriptor(owner, key)
    if (field) return owner !== source && key !== '__proto__' && !('value' in field)
  }
  return false
}

/** Unlike assignment, this runs no setter, `__proto__`'s included. */
export function defineField(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** Gives a fresh container the class and the own fields of `source`, without calling a constructor. */
export function inClassOf<Copy extends object>(source: object, copy: Copy): Copy {
  const prototype = Reflect.getPrototypeOf(source)
  if (prototype === Reflect.getPrototypeOf(copy) && prototype !== Object.prototype) return copy
  for (const key of Reflect.ownKeys(source)) {
    if (Array.isArray(source) && (key === 'length' || isIndex(key))) continue
    defineField(copy, key, (source as Fields)[key], Object.prototype.propertyIsEnumerable.call(source, key))
  }
  Reflect.setPrototypeOf(copy, prototype)
  return copy
}

function isIndex(key: unknown): boolean {
  return typeof key === 'number' || /^\d+$/.test(String(key))
}

/** Drops the elements marked `MISS`, in place. Unlike `filter`, it keeps holes. */
export function closeUp(elements: unknown[]): unknown[] {
  let length = 0
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index]
    if (element === undefined && !(index in elements)) Reflect.deleteProperty(elements, length++)
    else if (element !== MISS) elements[length++] = element
  }
  elements.length = length
  return elements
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
  const refuse = (expected: string): never => {
    throw stepError('uncopyable', expected, source, step, path)
  }
  if (!changes.length) return source
  if (copiesItself(source)) {
    return changes.reduce(
      (copy, [key, value]) => (value === MISS ? refuse('a field it can delete') : copy[copyWith](key, value)),
      source,
    )
  }
  if (Array.isArray(source)) {
    // concat keeps holes, and unlike slice it calls no subclass's constructor.
    const copy = ([] as unknown[]).concat(source)
    for (const [key, value] of changes) {
      const index = key as number
      if (!isIndex(key) || !(index in source)) wrongShape('an index that the array has', source, step, path)
      copy[index] = value
    }
    return inClassOf(source, closeUp(copy))
  }
  if (isMap(source)) {
    const copy = new Map(source)
    for (const [key, value] of changes) {
      if (value === MISS) copy.delete(key)
      else copy.set(key, value)
    }
    return inClassOf(source, copy)
  }
  if (isSet(source)) {
    const changed = new Map(changes)
    const copy = new Set(Array.from(source, (member) => (changed.has(member) ? changed.get(member) : member)))
    copy.delete(MISS)
    return inClassOf(source, copy)
  }
  const plain = isPlain(source)
  const copy = plain ? { ...source } : inClassOf(source, {})
  for (const [key, value] of changes as readonly (readonly [PropertyKey, unknown])[]) {
    if (!plain && (isOpaque(source) || isAccessor(source, key))) refuse('a data field or a [copyWith] method')
    if (value === MISS) Reflect.deleteProperty(copy, key)
    else defineField(copy, key, value, Reflect.getOwnPropertyDescriptor(copy, key)?.enumerable)
  }
  return copy
}

/** `withChanges` for one key, with short cuts for plain objects and arrays. */
export function withChange(
  source: object,
  key: unknown,
  value: unknown,
  step: Printable,
  path: Printable,
): object {
  if (value !== MISS && isPlain(source) && isDirect(key)) {
    const copy: Fields = { ...source }
    copy[key] = value
    return copy
  }
  if (value !== MISS && isPlainArray(source) && typeof key === 'number' && key in source) {
    const copy = source.slice()
    copy[key] = value
    return copy
  }
  return withChanges(source, [[key, value]], step, path)
}
