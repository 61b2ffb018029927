// The functions that share one set of settings across the program.

import { applyPatchesBy } from './patches/apply.js'
import type { Patch, PatchListener } from './patches/patch.js'
import { createDraftBy, finishManualDraft, produceBy, produceWithPatchesBy } from './recipe.js'
import { sharedSettings as settings, type StrictMode } from './settings.js'
import type { Draft, Objectish, Signatures } from './types.js'

/**
 * Runs a recipe, which changes a draft or returns a new state, and gives the frozen result. With the recipe first, it
 * gives a reducer.
 *
 * @example
 * produce(game, (d) => { d.player.ammo++ })
 */
export const produce = ((base: unknown, recipe?: unknown, listener?: PatchListener): unknown =>
  produceBy(settings, base, recipe, listener)) as Signatures['produce']

/**
 * `produce`, which also gives the recipe's patches, and those that undo it.
 *
 * @example
 * const [next, redo, undo] = produceWithPatches(game, (d) => { d.player.ammo++ })
 */
export const produceWithPatches = ((base: unknown, recipe?: unknown): unknown =>
  produceWithPatchesBy(settings, base, recipe)) as Signatures['produceWithPatches']

/**
 * Applies patches to a state, or to a draft in place. A bad patch throws `patch`, and then none is applied.
 *
 * @example
 * applyPatches(next, undo)
 */
export function applyPatches<T extends Objectish>(base: T, patches: readonly Patch[]): T {
  return applyPatchesBy(settings, base, patches) as T
}

/**
 * A draft that stays open, across an `await` too, until `finishDraft`.
 *
 * @example
 * const d = createDraft(game)
 */
export function createDraft<T extends Objectish>(base: T): Draft<T> {
  return createDraftBy(settings, base) as Draft<T>
}

/**
 * Ends a draft from `createDraft`, and gives its result.
 *
 * @example
 * const next = finishDraft(d, (patches) => send(patches))
 */
export const finishDraft = finishManualDraft as Signatures['finishDraft']

/**
 * Says whether results are frozen, at any depth. They are by default.
 *
 * @example
 * setAutoFreeze(false)
 */
export function setAutoFreeze(value: boolean): void {
  settings.autoFreeze = value
}

/**
 * Says whether a copy keeps non-enumerable fields. By default it does not.
 *
 * @example
 * setUseStrictShallowCopy('class_only')
 */
export function setUseStrictShallowCopy(value: StrictMode): void {
  settings.strictCopy = value
}

/**
 * Says whether a new object may hold drafts under symbols and in non-enumerable fields. By default it may not.
 *
 * @example
 * setUseStrictIteration(true)
 */
export function setUseStrictIteration(value: boolean): void {
  settings.strictIteration = value
}

/**
 * Does nothing: patches always work.
 *
 * @example
 * enablePatches()
 */
export function enablePatches(): void {}

/**
 * Does nothing: Maps and Sets are always drafted.
 *
 * @example
 * enableMapSet()
 */
export function enableMapSet(): void {}
