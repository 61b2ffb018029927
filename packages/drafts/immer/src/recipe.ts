// Running recipes and manual drafts under some settings. The types that users see are in `types.ts`.

import { describe } from '@refracto/core'
import { isReference } from '@refracto/kernel'
import type { ImmerDraft } from './draft.js'
import { isDraftable, nothing } from './draftable.js'
import { freeze } from './freeze.js'
import type { PatchListener } from './patches/patch.js'
import { type Patches, replacing } from './patches/record.js'
import { draftOf } from './recognise.js'
import { ImmerSession } from './session.js'
import type { Settings } from './settings.js'
import { snapshotOf } from './snapshot.js'

type Recipe = (draft: unknown, ...given: unknown[]) => unknown

/** How many recipes are running, one inside another. */
let depth = 0

/** Whether a recipe on this base may yet have its result changed by another. */
export const isInner = (base: unknown): boolean => depth > 0 || !!draftOf(base)

/**
 * Says that a compiled recipe is running, so that one that a getter runs inside it is not frozen.
 *
 * @example
 * enterImmer()
 */
export function enterImmer(): void {
  depth++
}

/**
 * Undoes `enterImmer`.
 *
 * @example
 * try { … } finally { leaveImmer() }
 */
export function leaveImmer(): void {
  depth--
}

function assertFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${what} is a function, but found ${describe(value)}.`)
}

function refuseBase(base: unknown): never {
  const draftable = 'a plain object, an array, a Map, a Set, or an instance of a class marked [immerable]'
  throw new TypeError(`A draft is made of ${draftable}, but found ${describe(base)}.`)
}

function runOnPrimitive(
  settings: Settings,
  base: unknown,
  recipe: Recipe,
  listener?: PatchListener,
): unknown {
  const returned = recipe(base)
  const next = returned === undefined ? base : returned
  const result = next === nothing ? undefined : next
  if (settings.autoFreeze) freeze(result, true)
  listener?.(...replacing(base, result))
  return result
}

function finish(
  session: ImmerSession,
  root: ImmerDraft,
  returned: unknown,
  listener?: PatchListener,
): unknown {
  let result: unknown
  let patches: Patches | undefined
  try {
    result = session.conclude(root, returned)
    patches = listener && session.patches(root, returned, result)
  } finally {
    session.isOver = true
  }
  if (patches) listener?.(patches[0], patches[1])
  return result
}

export function produceBy(
  settings: Settings,
  base: unknown,
  recipe?: unknown,
  listener?: PatchListener,
): unknown {
  if (typeof base === 'function' && typeof recipe !== 'function') {
    return function (this: unknown, state: unknown = recipe, ...given: unknown[]) {
      return produceBy(settings, state, (draft: unknown) => base.call(this, draft, ...given))
    }
  }
  assertFunction('A recipe', recipe)
  if (listener !== undefined) assertFunction('A patch listener', listener)
  if (!isReference(base)) return runOnPrimitive(settings, base, recipe as Recipe, listener)
  const session = new ImmerSession(settings, !!listener, isInner(base))
  const root = session.open(base) ?? refuseBase(base)
  let returned: unknown
  depth++
  try {
    returned = (recipe as Recipe)(root.standIn)
  } catch (error) {
    session.isOver = true
    throw error
  } finally {
    depth--
  }
  return finish(session, root, returned, listener)
}

export function produceWithPatchesBy(settings: Settings, base: unknown, recipe?: unknown): unknown {
  if (typeof base === 'function') {
    return function (this: unknown, state: unknown = recipe, ...given: unknown[]) {
      return produceWithPatchesBy(settings, state, (draft: unknown) => base.call(this, draft, ...given))
    }
  }
  const outcome: unknown[] = [undefined]
  outcome[0] = produceBy(settings, base, recipe, (patches, inverse) => outcome.push(patches, inverse))
  return outcome
}

/** The session of each draft that `createDraft` gave. */
const manualSessions = /* @__PURE__ */ new WeakMap<object, ImmerSession>()

export function createDraftBy(settings: Settings, base: unknown): object {
  if (!isReference(base) || !isDraftable(base)) refuseBase(base)
  const source = draftOf(base) ? (snapshotOf(base) as object) : base
  // A listener is given only at the end, so it records in any case.
  const session = new ImmerSession(settings, true, depth > 0)
  const root = session.open(source) ?? refuseBase(base)
  manualSessions.set(root, session)
  return root.standIn
}

export function finishManualDraft(draft: unknown, listener?: PatchListener): unknown {
  const root = draftOf(draft) as ImmerDraft | undefined
  root?.assertOpen()
  const session = root && manualSessions.get(root)
  if (!session)
    throw new TypeError(`finishDraft needs what createDraft returned, but found ${describe(draft)}.`)
  if (listener) assertFunction('A patch listener', listener)
  return finish(session, root, undefined, listener || undefined)
}
