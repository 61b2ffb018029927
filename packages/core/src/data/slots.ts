// What generated code calls, since it would be long in line.

import { copyOfArray } from './arrays.js'
import { withChanges } from './copy.js'
import { isDirect, MISS } from './fields.js'
import { isPlain, isPlainArray } from './sort.js'

/**
 * The index or key under which a plain array or object has a part, as `at` finds it.
 *
 * @example
 * slotIn(['a', 'b'], -1) // 1
 */
export function slotIn(source: unknown, key: unknown): PropertyKey | undefined {
  if (!Array.isArray(source))
    return isDirect(key) && isPlain(source) && Object.hasOwn(source, key) ? key : undefined
  if (typeof key !== 'number' || (key | 0) !== key) return undefined
  const index = key < 0 ? key + source.length : key
  // Once the element has been read, the optimiser knows the array's shape, and the test costs less.
  return index >= 0 && source[index] !== undefined && isPlainArray(source) ? index : undefined
}

/**
 * A copy of a plain array or object, less one of its slots.
 *
 * @example
 * without(['a', 'b'], 0) // ['b']
 */
export function without(source: object, slot: PropertyKey): object {
  if (!Array.isArray(source)) return withChanges(source, [[slot, MISS]], 'remove')
  const copy = copyOfArray(source)
  copy.splice(slot as number, 1)
  return copy
}
