// The values in patches. Nothing here is recursive, since they may be of any depth.

import { type Fields, isSame } from '@refracto/core'
import { isReference } from '@refracto/kernel'
import { replaceContents, shallowCopy } from '../contents.js'
import { immerable, isDraftable } from '../draftable.js'
import { draftOf } from '../recognise.js'
import type { StrictMode } from '../settings.js'
import { snapshotOf } from '../snapshot.js'

/**
 * A deep copy, so that later patches and freezing leave a patch's own value alone. An object that it holds twice is
 * copied twice, since a later patch may change just one.
 */
export function cloneOf(value: unknown, mode: StrictMode = false): unknown {
  /** The clones that the one in hand is inside, for cycles. */
  const around = new Map<unknown, object>()
  const pending: (() => unknown)[] = []
  function start(held: unknown): unknown {
    if (!isReference(held) || !isDraftable(held)) return held
    if (around.has(held)) return around.get(held)
    const clone = shallowCopy(held, mode) as Fields
    if (Object.hasOwn(held, immerable)) clone[immerable] = (held as Fields)[immerable]
    pending.push(
      () => around.delete(held),
      () => around.set(held, clone) && replaceContents(clone, start, true),
    )
    return clone
  }
  const clone = start(value)
  while (pending.length) pending.pop()?.()
  return clone
}

/** The value for a patch of a recipe inside another, whose drafts it may hold or be. */
export const withoutDrafts = (value: unknown): unknown =>
  draftOf(value) ? cloneOf(snapshotOf(value)) : snapshotOf(value)

const fieldsOf = (value: object): Fields =>
  (value instanceof Map || value instanceof Set ? Array.from(value) : value) as Fields

/** Whether one value could be a clone of the other. */
export function isEqual(one: unknown, other: unknown): boolean {
  const pairs = [[one, other]]
  const assumed = new Map<unknown, unknown>()
  for (const [left, right] of pairs) {
    if (isSame(left, right)) continue
    if (!isReference(left) || !isReference(right) || !isDraftable(left)) return false
    if (assumed.get(left) === right) continue
    assumed.set(left, right)
    const [ours, theirs] = [fieldsOf(left), fieldsOf(right)]
    const keys = Object.keys(ours)
    const isAlike =
      Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
      keys.length === Object.keys(theirs).length &&
      keys.every((key) => Object.hasOwn(theirs, key) && pairs.push([ours[key], theirs[key]]))
    if (!isAlike) return false
  }
  return true
}
