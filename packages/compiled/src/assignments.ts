// What a recipe calls that is one assignment, and has been compiled to spreads.

import * as core from '@refracto/core'
import { enterImmer, leaveImmer } from '@refracto/immer'

/**
 * Whether `container[key]` is an element of a plain array, or a field of a plain object, which may be absent.
 *
 * @example
 * isSlot(['a'], 1) // false
 */
export function isSlot(container: unknown, key: unknown): boolean {
  if (core.isPlainArray(container)) return core.isPosition(key) && container[key] !== undefined
  return typeof key !== 'symbol' && core.isDirect(key) && core.isPlain(container)
}

/**
 * The key, if `isSlot` holds.
 *
 * @example
 * slotOf(['a'], -1) // undefined
 */
export function slotOf(container: unknown, key: unknown): unknown {
  return isSlot(container, key) ? key : undefined
}

/**
 * Works out an assigned value as if inside a recipe of `refracto/immer`, where others do not freeze their results.
 *
 * @example
 * value = inRecipe(() => action.payload)
 */
export function inRecipe(evaluate: (old: unknown) => unknown, old?: unknown): unknown {
  enterImmer()
  try {
    return evaluate(old)
  } finally {
    leaveImmer()
  }
}
