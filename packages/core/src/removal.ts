// Removing is writing MISS to the foci. Guards hand it up, and the step before them deletes the part.

import type { Place } from './place.js'
import { DEFINED } from './steps/defined.js'
import type { Abilities } from './steps/step.js'

/** The place after the step that deletes, if there is one that can. */
export function removerOf(end: Place): Place | undefined {
  const { step, parent } = end
  if (parent && step?.form === 'guard' && step.onMissing !== 'build') return removerOf(parent)
  return step?.removes ? end : undefined
}

/** Removing builds nothing, so a missing parent is skipped and not supplied. */
export function whenRemoving<Given extends Abilities>(step: Given): Given | typeof DEFINED {
  return step.onMissing === 'build' ? DEFINED : step
}
