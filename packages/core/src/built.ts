// Some steps build their focus, as `slice` does, and a callback may change it in place. Such a step sees that for itself.
// An operation that reads the foci in one walk and writes them in another must see it too.

import { refill } from './applicative.js'
import { MISS } from './data/fields.js'
import { hasChanged, snapshotOf } from './data/snapshot.js'
import type { Mapper, Step } from './steps/step.js'

/** How many levels of the focus these steps may have built, at most. */
export const builtDepthOf = (steps: readonly Step[]): number =>
  steps.reduce((depth, { builds = 0 }) => depth + builds, 0)

/** `refill` in two stages: call this before anyone sees the foci, and its result with their new values. */
export function refilling(
  steps: readonly Step[],
  foci: readonly unknown[],
): (values: readonly unknown[]) => Mapper {
  const depth = builtDepthOf(steps)
  if (!depth) return (values) => refill(foci, values)
  const snapshots = foci.map((focus) => snapshotOf(focus, depth))
  // No value is MISS, so a focus that has changed is written.
  return (values) =>
    refill(
      snapshots.map((snapshot, index) => (hasChanged(snapshot) ? MISS : foci[index])),
      values,
    )
}
