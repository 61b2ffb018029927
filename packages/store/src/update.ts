// An update may change in place what the optic made for it: what a step built, or a fallback. Neither is the state's.

import { type Optional, sortOf } from '@refracto/core'
import { withDefault } from '@refracto/functions'
import { walkerOf } from './walk.js'

type Fields = Record<PropertyKey, unknown>
type Update = (value: unknown) => unknown

/**
 * What an update is given, from a new reading of the part and the one that `getState` shows. What a step built is the
 * update's own, to change in place. But a list has the elements that were shown, so that `indexOf` finds them.
 */
export function givenToUpdate(fresh: unknown, shown: unknown, met = new Set<unknown>()): unknown {
  if (Object.is(fresh, shown) || met.has(fresh)) return fresh
  met.add(fresh)
  if (Array.isArray(fresh) && Array.isArray(shown)) return shown.slice()
  if (sortOf(fresh) !== 'plain' || sortOf(shown) !== 'plain') return fresh
  const copy: Fields = Object.assign(Object.create(null), fresh)
  for (const key of Object.keys(copy)) copy[key] = givenToUpdate(copy[key], (shown as Fields)[key], met)
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(fresh))
}

/** Whether the focus is reached through `null` or `undefined`, and so is the optic's own. */
function isOfFallback(optic: Optional<unknown, unknown>, state: unknown): boolean {
  const walk = walkerOf(optic)(state)
  for (let steps = 0; steps < walk.length; steps++) if (walk.after(steps)[0] == null) return true
  return false
}

/** `update(given)`. If that changes a fallback in place, the change goes to the result, and the fallback is put back. */
export function runUpdate(
  update: Update,
  given: unknown,
  optic: Optional<unknown, unknown>,
  state: unknown,
): unknown {
  if (sortOf(given) === 'primitive' || !isOfFallback(optic, state)) return update(given)
  // `withDefault` does just that, so it is run on a part that is always empty, and that catches what is written to it.
  let result: unknown
  const empty = optic.lens<unknown>(
    () => undefined,
    (source, written) => {
      result = written
      return source
    },
  )
  withDefault(empty, given as object).modify(state, (value) => (result = update(value)) as object)
  return result
}
