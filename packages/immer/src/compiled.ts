// What a recipe that was compiled to plain copies needs, in order to end as it would have.

import { type Fields, isPlain, isPlainArray } from '@refracto/core'
import { draftBehind, isReference } from '@refracto/drafts'
import { shallowCopy } from './contents.js'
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
function freezeCopies(copy: unknown, origin: unknown): void {
  if (copy === origin || !isReference(copy) || Object.isFrozen(copy)) return
  const [now, before] = [copy as Fields, origin as Fields]
  if (isReference(origin) && !draftBehind(copy) && (isPlain(copy) || isPlainArray(copy))) {
    if (!Array.isArray(copy)) for (const key in now) freezeCopies(now[key], before[key])
    else
      for (let index = 0; index < copy.length; index++)
        if (now[index] !== before[index]) freezeCopies(now[index], before[index])
  }
  // A frozen origin is taken to be frozen throughout.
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
