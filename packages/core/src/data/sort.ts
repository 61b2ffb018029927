// The one answer to "what is this value?". Steps, drafts and patches all ask here.

import { type Fields, isObject } from './fields.js'
import { spreadsAssign } from './runtime.js'

/** What sort of container a value is. */
export type Sort =
  | 'primitive'
  /** An object with no class: of any realm, or with no prototype. */
  | 'plain'
  | 'array'
  | 'map'
  | 'set'
  /** Any other object that keeps its state in fields. */
  | 'instance'
  /** Another library's collection. It is read through `has`, `get` and `entries`, and only a persistent one is written. */
  | 'collection'
  /** A Date, a typed array, a function and the like, whose state is where no copy can reach. */
  | 'platform'

/** What Maps, Sets and other libraries' collections have in common. */
export type Collection = Pick<Map<unknown, unknown>, 'has' | 'entries' | 'size'> &
  Partial<Pick<Map<unknown, unknown>, 'get'>>

/**
 * The fast test for a `'plain'` object that a spread copies. It knows only this realm's. Valtio's maps look plain, but
 * for their iterator.
 */
export function isPlain(value: unknown): value is Fields {
  return (
    value != null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !(value as Fields)[Symbol.iterator] &&
    !(spreadsAssign && Object.hasOwn(value, '__proto__'))
  )
}

/** What `{ ...source }` gives for any object, however spreads have been lowered. */
export const spreadOf = (source: object): Fields =>
  isPlain(source)
    ? { ...source }
    : Object.setPrototypeOf(Object.assign(Object.create(null), source), Object.prototype)

/** Whether an object has no class: it is of any realm, or has no prototype. */
export function hasNoClass(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  // Only a realm's Object.prototype has this method of its own.
  return prototype === Object.prototype || !prototype || Object.hasOwn(prototype, 'isPrototypeOf')
}

/** The fast test for an array that `slice` copies without running any of the user's code. */
export function isPlainArray(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.constructor === Array &&
    value.slice === Array.prototype.slice &&
    Object.getPrototypeOf(value) === Array.prototype
  )
}

/** A Map, a Set, or anything else that answers as they do. */
export function isCollection(value: unknown): value is Collection {
  return isObject(value) && Symbol.iterator in value && 'has' in value && 'entries' in value
}

/** Whether a value's contents are its fields, and not elements or entries. */
export function isRecord(value: unknown): value is Fields {
  return (
    isPlain(value) || (isObject(value) && !Array.isArray(value) && !isCollection(value) && !isOpaque(value))
  )
}

/** Whether it is one of Effect's collections, whose fields are its workings. Its Option and its errors can be iterated too, but have a `_tag`. */
export const isOpaque = (value: object): boolean =>
  Symbol.iterator in value && 'pipe' in value && 'toJSON' in value && !('_tag' in value)

/** Whether it is an Immutable.js List. */
export const isList = (value: unknown): value is Collection & Iterable<unknown> =>
  isCollection(value) && 'setSize' in value

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

/** Platform objects are named by their tags, such as `URL` or `Intl.Collator`. In Hermes, a promise has none. */
export function isPlatform(value: object): boolean {
  const tag = tagOf(value)
  return tag === 'Object' ? value instanceof Promise : tag in globalThis || /\W|AsyncF|Generator/.test(tag)
}

/**
 * What a Map or a Set holds, whatever it overrides. One behind a store's Proxy has only its methods to say. Any other
 * collection gives nothing.
 */
export function builtInEntries(collection: Collection): Iterable<[unknown, unknown]> | undefined {
  const Class = collection.get ? Map : Set
  try {
    return Class.prototype.entries.call(collection)
  } catch {
    return collection instanceof Class ? collection.entries() : undefined
  }
}

/** Asked of a draft's Proxy, this key gives the draft behind it. All copies of the package know it. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('refracto.draft')

/** All that core knows of a draft. */
export interface AnyDraft {
  readonly standIn: object
  readonly origin: object
}

/** The draft that a Proxy stands for, of any session, and so perhaps of another copy of the package. */
export function draftBehind(value: unknown): AnyDraft | undefined {
  const draft = isObject(value) ? (value[DRAFT] as AnyDraft | undefined) : undefined
  // An object that inherits from the Proxy, or wraps it, has the key too, and a mock may give itself for any key.
  return draft && draft !== value && draft.standIn === value ? draft : undefined
}

/** What a draft or a Proxy of Vue's stands for, or else the value itself. Their containers take the two for one. */
export function unwrapped(value: unknown): unknown {
  if (!isObject(value)) return value
  const draft = draftBehind(value)
  if (draft) return unwrapped(draft.origin)
  const raw = value['__v_raw']
  return isObject(raw) && raw !== value && !Object.hasOwn(value, '__v_raw') ? unwrapped(raw) : value
}

/** Whether it is an optic, of any copy of the package. */
export const isOptic = (value: unknown): boolean =>
  isObject(value) && typeof value['compose'] === 'function' && 'steps' in value

/** Whether it is what Node's `setTimeout` or one of its kin returns. In a browser that is a number. */
export const isTimer = (value: object): boolean =>
  'hasRef' in value && ('_onTimeout' in value || '_onImmediate' in value)

/** Whether it is one of Immutable.js's, or the view that `asMap` gives, whose methods never change it. */
export const isPersistent = (collection: Collection): boolean => 'toJS' in collection

/** Whether a key is a field of the user's own class. A library's collection has a tag, or is persistent. */
export function isOwnersField(collection: Collection, key: unknown): boolean {
  return !isPlatform(collection) && !isPersistent(collection) && Object.hasOwn(collection, key as PropertyKey)
}

/**
 * Says what sort of container a value is.
 *
 * @example
 * sortOf(new Date()) // 'platform'
 */
export function sortOf(value: unknown): Sort {
  if (Array.isArray(value)) return 'array'
  if (isPlain(value)) return 'plain'
  if (!isObject(value)) return 'primitive'
  if (isCollection(value)) return builtInEntries(value) ? (value.get ? 'map' : 'set') : 'collection'
  if (isPlatform(value)) return 'platform'
  return hasNoClass(value) ? 'plain' : 'instance'
}

/**
 * Whether a value's own fields are its data: a plain object, or an instance of the user's class, even one that
 * answers as a collection does.
 *
 * @example
 * keepsFields(new Map()) // false
 */
export function keepsFields(value: unknown): value is Fields {
  const sort = sortOf(value)
  if (sort !== 'collection') return sort === 'plain' || sort === 'instance'
  return !isPlatform(value as Collection) && !isPersistent(value as Collection)
}
