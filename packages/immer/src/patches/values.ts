// The values in patches.

import { type Fields, isSame } from '@refracto/core'
import { isReference } from '@refracto/drafts'
import { replaceContents, shallowCopy } from '../contents.js'
import { immerable, isDraftable } from '../draftable.js'
import { draftOf } from '../recognise.js'
import { snapshotOf } from '../snapshot.js'

/** As in immer, a patch carries no field under a symbol, but for the mark that makes an instance draftable. */
function copyWithoutSymbols(value: Fields): Fields {
  const copy = shallowCopy(value, false) as Fields
  for (const key of Object.getOwnPropertySymbols(copy)) delete copy[key]
  if (Object.hasOwn(value, immerable)) copy[immerable] = value[immerable]
  return copy
}

/**
 * A deep copy, so that later patches and freezing leave a patch's own value alone. An object that it holds twice is
 * copied twice, since a later patch may change just one. `around` has the clones that are under way, for cycles.
 */
export function cloneOf(value: unknown, around = new Map<object, object>()): unknown {
  if (!isReference(value) || !isDraftable(value)) return value
  let clone = around.get(value)
  if (clone) return clone
  around.set(value, (clone = copyWithoutSymbols(value as Fields)))
  replaceContents(clone, (held) => cloneOf(held, around))
  around.delete(value)
  return clone
}

/** The value for a patch of a recipe inside another, whose drafts it may hold or be. */
export const withoutDrafts = (value: unknown): unknown =>
  draftOf(value) ? cloneOf(snapshotOf(value)) : snapshotOf(value)

const fieldsOf = (value: object): Fields =>
  (value instanceof Map || value instanceof Set ? Array.from(value) : value) as Fields

/** Whether one value could be a clone of the other. */
export function isEqual(left: unknown, right: unknown, assumed = new Map<object, object>()): boolean {
  if (isSame(left, right)) return true
  if (!isReference(left) || !isReference(right) || !isDraftable(left)) return false
  if (assumed.get(left) === right) return true
  assumed.set(left, right)
  const [ours, theirs] = [fieldsOf(left), fieldsOf(right)]
  const keys = Object.keys(ours)
  return (
    Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
    keys.length === Object.keys(theirs).length &&
    keys.every((key) => Object.hasOwn(theirs, key) && isEqual(ours[key], theirs[key], assumed))
  )
}
