/** Any object, seen as a bag of fields. Narrowing to it is where the untyped run time meets users' data. */
export type Fields = Record<PropertyKey, unknown>

/** Stands for "no focus" when reading, and for "delete" in a change. No user's value can be mistaken for it. */
// It is registered, so that one copy of the package can run another's steps.
export const MISS: unique symbol = Symbol.for('refracto.miss')

/** Whether a value has fields: it is an object or a function. */
export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

/** `Object.is`, which is a call, and differs from `===` only for falsy values. */
export function isSame(left: unknown, right: unknown): boolean {
  return left ? left === right : Object.is(left, right)
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

/** Whether a key names an element, where the object is an array. */
export function isIndex(key: unknown): boolean {
  if (typeof key !== 'string') return Number.isInteger(key) && (key as number) >= 0
  // Most keys start with a letter, and need no pattern.
  return key.charCodeAt(0) <= 57 && /^(0|[1-9]\d*)$/.test(key)
}

/** The fast test for a number that is an index as it stands. */
export function isPosition(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key
}

/** A hole is no element, and nor is a field such as `-1`. */
export function hasElement(array: readonly unknown[], index: unknown): boolean {
  return isIndex(index) && (index as number) in array
}

/** Whether `object[key]` and assignment can never reach what every object inherits. */
export function isDirect(key: unknown): key is PropertyKey {
  return isKey(key) && !(key in Object.prototype)
}

/** Whether reading `key` from a primitive can give something, as `length` and `description` can. */
export function isOnPrimitives(key: PropertyKey): boolean {
  return isIndex(key) || ['', 0, MISS].some((primitive) => key in Object(primitive))
}

/** A class's accessors and methods count as fields; what every object inherits does not. */
export function hasField(source: object, key: PropertyKey): boolean {
  return isDirect(key) ? key in source : Object.hasOwn(source, key)
}

export function readField(source: Fields, key: PropertyKey): unknown {
  return hasField(source, key) ? source[key] : undefined
}

/** Whether `key` is an accessor that `source` inherits from its class. */
export function isAccessor(source: object, key: PropertyKey): boolean {
  const prototype: object | null = Object.getPrototypeOf(source)
  if (!prototype || !isDirect(key) || Object.hasOwn(source, key)) return false
  const field = Object.getOwnPropertyDescriptor(prototype, key)
  return field ? !('value' in field) : isAccessor(prototype, key)
}

/** Unlike assignment, this runs no setter, `__proto__`'s included. The field is hidden if it is in `like`. */
export function defineField(target: object, key: PropertyKey, value: unknown, like: object = target): void {
  const enumerable = Object.getOwnPropertyDescriptor(like, key)?.enumerable ?? true
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** Sets a field of a fresh copy. A new key is defined, since assigning it can turn a wide object into a hash table. */
export function putField(copy: Fields, key: PropertyKey, value: unknown): void {
  if (Object.hasOwn(copy, key)) copy[key] = value
  else defineField(copy, key, value)
}
