// The values in patches.

import { type Fields, isSame } from '@refracto/core'
import { isReference } from '@refracto/drafts'
import { replaceContents, shallowCopy } from '../contents.js'
import { isDraftable } from '../draftable.js'

/** A deep copy, so that later patches and freezing leave a patch's own value alone. */
export function cloneOf(value: unknown, clones = new Map<object, object>()): unknown {
  if (!isReference(value) || !isDraftable(value)) return value
  let clone = clones.get(value)
  if (clone) return clone
  clones.set(value, (clone = shallowCopy(value, false)))
  replaceContents(clone, (held) => cloneOf(held, clones))
  return clone
}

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
