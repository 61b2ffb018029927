// What a recipe that was compiled to plain copies needs, in order to end as it would have.

import { type Fields, isPlain, isPlainArray } from '@refracto/core'
import { draftBehind, isReference } from '@refracto/kernel'
import { shallowCopy, visitContents } from './contents.js'
import { freeze } from './freeze.js'
import { isInner, produceBy } from './recipe.js'
import { sharedSettings } from './settings.js'

/**
 * Whether a compiled recipe can stand in for `produce`, under today's settings.
 *
 * @example
 * if (!suitsImmer()) return produce(source, recipe)
 */
export function suitsImmer(): boolean {
  return sharedSettings.strictCopy !== true
}

/**
 * The copy that a draft would make of a plain array or object.
 *
 * @example
 * rows = copyAsImmer(rows)
 */
export function copyAsImmer(container: object): object {
  return shallowCopy(container, false)
}

/** Whatever differs from the origin and is not frozen yet is a copy. */
function freezeCopies(result: unknown, source: unknown): void {
  const copies = new Map<unknown, unknown>([[result, source]])
  copies.forEach((origin, copy) => {
    if (!isReference(origin) || draftBehind(copy) || !(isPlain(copy) || isPlainArray(copy))) return
    visitContents(copy, (held, key) => {
      const before = (origin as Fields)[key as PropertyKey]
      if (held !== before && !Object.isFrozen(held)) copies.set(held, before)
    })
  })
  // A frozen origin is taken to be frozen throughout.
  for (const [copy, origin] of [...copies].reverse())
    freeze(copy, !isReference(origin) || !Object.isFrozen(origin))
}

/**
 * Freezes a compiled recipe's result as `produce` would, given the values that it assigned, and returns it.
 *
 * @example
 * return finishAsImmer(source, state, value)
 */
export function finishAsImmer(source: unknown, result: unknown, ...assigned: unknown[]): unknown {
  // The recipe may not even have looked at its source, which `produce` may refuse.
  if (result === source) return produceBy(sharedSettings, source, () => {})
  for (let index = 0; index < assigned.length; index++) draftBehind(assigned[index])?.assertOpen()
  if (!sharedSettings.autoFreeze || isInner(source)) return result
  for (const value of assigned) freeze(value, true)
  freezeCopies(result, source)
  return result
}
