// The writing half of a focused store.

import { isIntact } from './reading.js'
import type { Origin } from './root.js'
import { givenToUpdate, runUpdate } from './update.js'
import type { Part, View } from './view.js'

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
    if (typeof next === 'function') {
      given = givenToUpdate(optic.preview(before), shown)
      value = runUpdate(next as (value: unknown) => unknown, given, optic, before)
    }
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
