// What only the output of an earlier release imports.

import * as core from '@refracto/core'

export { enterImmer, leaveImmer } from '@refracto/immer'
export { isSlot } from './assignments.js'

/**
 * Whether a value has a non-enumerable field, which a spread leaves out.
 *
 * @example
 * hasHiddenField(Object.defineProperty({}, 'id', { value: 1 })) // true
 */
export function hasHiddenField(value: unknown): boolean {
  return core.isObject(value) && Object.getOwnPropertyNames(value).length > Object.keys(value).length
}

/**
 * Stands for an expression that compiled code has evaluated `runs` times, when the library runs the recipe after it. The last
 * run gave `value`, and any before it were tests that failed. `MISS` says that there was none.
 *
 * @example
 * const known = replay(7)
 * known(() => ids.next) // 7, and the getter is not run
 */
export function replay(value: unknown, runs = 1): (evaluate: () => unknown) => unknown {
  let left = value === core.MISS ? 0 : runs
  return (evaluate) => {
    if (!left) return evaluate()
    return --left ? false : value
  }
}
