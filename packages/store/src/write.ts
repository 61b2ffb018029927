// The writing half of a focused store.

import { sortOf } from '@refracto/core'
import { isIntact } from './reading.js'
import type { Origin } from './root.js'
import type { Part, View } from './view.js'

type Fields = Record<PropertyKey, unknown>

/**
 * What an update is given, from a new reading of the part and the one that `getState` shows. What a step built is the
 * update's own, to change in place. But a list has the elements that were shown, so that `indexOf` finds them.
 */
function givenToUpdate(fresh: unknown, shown: unknown, met = new Set<unknown>()): unknown {
  if (Object.is(fresh, shown) || met.has(fresh)) return fresh
  met.add(fresh)
  if (Array.isArray(fresh) && Array.isArray(shown)) return shown.slice()
  if (sortOf(fresh) !== 'plain' || sortOf(shown) !== 'plain') return fresh
  const copy: Fields = { ...(fresh as Fields) }
  for (const key of Object.keys(copy)) copy[key] = givenToUpdate(copy[key], (shown as Fields)[key], met)
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(fresh))
}

/** Where some of the part is unseen, a change in place cannot be ruled out. */
const holdsTheSame = ({ imprints: [imprint] }: Part, value: unknown): boolean =>
  imprint.isWhole && imprint.fits([value])

export function write(
  { root: { store, isMissing }, optic }: Origin,
  view: View,
  next: unknown,
  rest: unknown[],
): unknown {
  if (typeof store.setState !== 'function') {
    throw new TypeError(
      "This store has no setState. In Redux, write with the optic's set or modify in a reducer.",
    )
  }
  const part = view.now()
  if (!part.foci.length) return undefined

  const before = store.getState()
  const [shown] = part.foci
  let [given, value] = [shown, next]
  try {
    if (typeof next === 'function') value = next((given = givenToUpdate(optic.preview(before), shown)))
  } finally {
    // If what was shown has been changed in place, listeners still get the previous value as it was.
    if (!isIntact(part)) part.foci = optic.collect(before)
  }
  const isUnchanged = (Object.is(value, given) || Object.is(value, shown)) && holdsTheSame(part, value)

  // The update may have written to the store itself, so its result goes into the state as it is now.
  const state = store.getState()
  if (isMissing(state)) return undefined
  // Even with no change, `orElse` stores its fallback.
  const changed = optic.modify(state, (current) => (isUnchanged ? current : value))
  if (Object.is(changed, state)) return undefined
  return store.setState(typeof changed === 'function' ? () => changed : changed, true, ...(rest as []))
}
