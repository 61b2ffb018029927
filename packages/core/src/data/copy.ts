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
  return tag !== 'Object' && (tag in globalThis || /\W/.test(tag))
}

/** Whether `key` is an accessor that `source` inherits from its class. */
export function isAccessor(source: object, key: PropertyKey): boolean {
  const prototype: object | null = Object.getPrototypeOf(source)
  if (!prototype || prototype === Object.prototype || Object.hasOwn(source, key)) return false
  const field = Object.getOwnPropertyDescriptor(prototype, key)
  return field ? !('value' in field) : isAccessor(prototype, key)
}

/** Unlike assignment, this runs no setter, `__proto__`'s included. The field is hidden if it is in `like`. */
export function defineField(target: object, key: PropertyKey, value: unknown, like: object = target): void {
  const enumerable = Object.getOwnPropertyDescriptor(like, key)?.enumerable ?? true
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** What spread makes of a plain object. In code that sees many shapes, `Object.assign` is twice as fast. */
export function copyPlain(source: object): Fields {
  try {
    // It assigns, so it would run the __proto__ setter, and it fails on a name that a frozen Object.prototype has.
    if (!Object.hasOwn(source, '__proto__')) return Object.assign({}, source as Fields)
  } catch {}
  return { ...source }
}

/** A plain object with one field changed, where `isDirect(key)`. */
export function withField(source: object, key: PropertyKey, value: unknown): Fields {
  const copy = copyPlain(source)
  copy[key] = value
  return copy
}

/** Gives a fresh container the class and the own fields of `source`, without calling a constructor. */
export function inClassOf<Copy extends object>(source: object, copy: Copy): Copy {
  const prototype: object | null = Object.getPrototypeOf(source)
  if (prototype === Object.getPrototypeOf(copy) && prototype !== Object.prototype) return copy
  for (const key of Reflect.ownKeys(source)) {
    const isElement = Array.isArray(source) && (key === 'length' || isIndex(key))
    if (!isElement) defineField(copy, key, (source as Fields)[key], source)
  }
  return Object.setPrototypeOf(copy, prototype)
}

function isIndex(key: unknown): boolean {
  return typeof key === 'number' || /^\d+$/.test(String(key))
}

/** Drops the elements marked `MISS`, in place. Unlike `filter`, it keeps holes. */
export function closeUp(elements: unknown[]): unknown[] {
  let length = 0
  for (let index = 0; index < elements.length; index++) {
    const part = elements[index]
    // oxlint-disable-next-line typescript/no-array-delete -- it moves a hole
    if (part === undefined && !(index in elements)) delete elements[length++]
    else if (part !== MISS) elements[length++] = part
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
  const refuse = (): never =>
    stepError('uncopyable', 'a value that it can copy (see copyWith)', source, step, path)
  if (!changes.length) return source
  if (copiesItself(source)) {
    return changes.reduce(
      (copy, [key, value]) => (value === MISS ? refuse() : copy[copyWith](key, value)),
      source,
    )
  }
  if (Array.isArray(source)) {
    // concat keeps holes, and unlike slice it calls no subclass's constructor.
    const copy = isPlainArray(source) ? source.slice() : ([] as unknown[]).concat(source)
    for (const [key, value] of changes as readonly (readonly [number, unknown])[]) {
      if (!isIndex(key) || !(key in source)) wrongShape('an index that it has', source, step, path)
      if (value === MISS && changes.length === 1) copy.splice(key, 1)
      else copy[key] = value
    }
    return inClassOf(source, changes.length === 1 ? copy : closeUp(copy))
  }
  if (isMap(source) || isSet(source)) {
    // A subclass with a `size` of its own, such as an immer draft, keeps its contents where no copy can reach.
    const prototype: object = Object.getPrototypeOf(source)
    if (Object.hasOwn(prototype, 'size') && !Object.hasOwn(prototype, Symbol.toStringTag)) refuse()
    const copy = new Map(source.entries())
    for (const [key, value] of changes) {
      if (value === MISS) copy.delete(key)
      else copy.set(key, value)
    }
    return inClassOf(source, isMap(source) ? copy : new Set(copy.values()))
  }
  const plain = isPlain(source)
  const copy: Fields = plain ? copyPlain(source) : inClassOf(source, {})
  for (const [key, value] of changes as readonly (readonly [PropertyKey, unknown])[]) {
    if (!plain && (isOpaque(source) || isAccessor(source, key))) refuse()
    if (value === MISS) delete copy[key]
    else if (plain && isDirect(key)) copy[key] = value
    else defineField(copy, key, value)
  }
  return copy
}
