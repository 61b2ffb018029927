// Two copies of the package may meet in one program. They share steps, which are known by what they have.

import { type Fields, isKey, isObject } from './data/fields.js'
import { describe } from './errors.js'
import type { Chain, Step } from './steps/step.js'

/** What the optics of every release have. */
export interface AnyOptic extends Chain {
  readonly engine: string
}

export function isOptic(value: unknown): value is AnyOptic {
  return isObject(value) && typeof value['compose'] === 'function' && 'steps' in value
}

/** Release 4f8a92c was built with short names for all that is not public. */
export const hasShortNames = (optic: AnyOptic): boolean => !('extend' in optic)

/** Gives such a release's step the full names as well, and likewise the steps inside it. */
function addFullNames(step: Step): void {
  if (step.traits !== undefined) return
  const {
    s: traits,
    I: removes,
    e: onMissing,
    E: elements,
    S: keyIn,
    v: identity,
    ...more
  } = step as Step & Fields
  Object.assign(step, { traits, removes, onMissing, elements, keyIn }, isKey(identity) && { field: identity })
  if (more['wrapped']) addFullNames(more['wrapped'] as Step)
  for (const member of (more['members'] ?? []) as AnyOptic[]) stepsOf(member)
}

/** The steps of any copy's optic. */
export function stepsOf(optic: unknown): readonly Step[] {
  if (!isOptic(optic)) throw new TypeError(`This needs an optic, but found ${describe(optic)}.`)
  optic.steps.forEach(addFullNames)
  return optic.steps
}
