import { type Fields, hasNoClass, isObject } from '@refracto/core'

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
