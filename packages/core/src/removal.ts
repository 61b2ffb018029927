// Removing is writing MISS to the foci. Guards hand it up, and the step before them deletes the part.

import { DEFINED } from './steps/defined.js'
import type { Step } from './steps/step.js'

/** How many steps follow the one that deletes, or -1 if there is none that can. */
export function removerFromEnd(steps: readonly Step[]): number {
  const innermostFirst = steps.slice().reverse()
  const distance = innermostFirst.findIndex((step) => step.form !== 'guard' || step.onMissing === 'build')
  return innermostFirst[distance]?.removes ? distance : -1
}

/** Removing builds nothing, so a missing parent is skipped and not supplied. */
export function whenRemoving(step: Step): Step {
  return step.onMissing === 'build' ? DEFINED : step
}
