import { type Fields, isObject } from '@refracto/core'

/**
 * Marks a class whose instances are drafted. Any other instance is handed out as it is. It is immer's own symbol.
 *
 * @example
 * class Clock { static [immerable] = true }
 */
export const immerable: unique symbol = Symbol.for('immer-draftable')

/**
 * What a recipe returns to make the state `undefined`. It is immer's own symbol.
 *
 * @example
 * produce(user, () => nothing)
 */
export const nothing: unique symbol = Symbol.for('immer-nothing')

/** Whether an object has no class: it is of any realm, or has no prototype. */
export function hasNoClass(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  // Only a realm's Object.prototype has this method of its own.
  return prototype === Object.prototype || !prototype || Object.hasOwn(prototype, 'isPrototypeOf')
}

const isMarked = (value: Fields): boolean =>
  !!(value[immerable] || (value.constructor as unknown as Fields | undefined)?.[immerable])

/**
 * Whether a recipe would draft a value: a plain object, an array, a Map, a Set, or an instance marked `immerable`.
 *
 * @example
 * isDraftable(new Date()) // false
 */
export function isDraftable(value: unknown): boolean {
  return (
    isObject(value) &&
    (Array.isArray(value) ||
      hasNoClass(value) ||
      value instanceof Map ||
      value instanceof Set ||
      isMarked(value))
  )
}
