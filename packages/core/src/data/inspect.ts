/** Any object, seen as a bag of fields. Narrowing to it is where the untyped run time meets users' data. */
export type Fields = Record<PropertyKey, unknown>

/** Stands for "no focus" when reading, and for "delete" in a change. No user's value can be mistaken for it. */
export const MISS: unique symbol = Symbol('miss')

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

// Reading `constructor` folds into the hidden-class check that the next property access makes anyway.
// Object.getPrototypeOf would double the cost of a write.
export function isPlain(value: unknown): value is Fields & { constructor: ObjectConstructor } {
  return (value as Fields | undefined)?.constructor === Object
}

export function isPlainArray(value: unknown): value is unknown[] & { constructor: ArrayConstructor } {
  return Array.isArray(value) && value.constructor === Array
}

// The tag recognises another realm's collections, which instanceof does not.
export function isMap(value: object): value is Map<unknown, unknown> {
  return value instanceof Map || (value as Fields)[Symbol.toStringTag] === 'Map'
}

export function isSet(value: object): value is Set<unknown> {
  return value instanceof Set || (value as Fields)[Symbol.toStringTag] === 'Set'
}

/** An object that keeps its contents in fields: not an array, a Map or a Set. */
export function isRecord(value: unknown): value is Fields {
  return isPlain(value) || (isObject(value) && !Array.isArray(value) && !isMap(value) && !isSet(value))
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

/** Whether, on a plain object, `object[key]` and assignment mean the own property and nothing else. */
export function isDirect(key: unknown): key is PropertyKey {
  return typeof key === 'number' || (isKey(key) && !(key in Object.prototype))
}

/** A class's accessors and methods count as fields; what every object inherits does not. */
export function hasField(source: object, key: PropertyKey): boolean {
  return key in Object.prototype ? Object.hasOwn(source, key) : key in source
}

export function readField(source: Fields, key: PropertyKey): unknown {
  return hasField(source, key) ? source[key] : undefined
}
