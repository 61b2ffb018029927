// Closures that serve any step and any data, by calling the step.

import {
  type GuardStep,
  holeAt,
  isRead,
  isSame,
  type LinkedChain,
  MISS,
  type PartsStep,
  type PartStep,
  type Run,
  type Spread,
  type Step,
  withField,
} from '@refracto/core'
import type { Join, Leg } from './compose.js'

/** The step of the optic that is being run. */
function stepIn({ place: { step }, laterHoles }: Leg, chain: LinkedChain): Step {
  return step.fill ? step.fill(holeAt(chain, laterHoles)) : step
}

const readOne: Join = (leg, rest) => (source, argument, chain) => {
  const part = (stepIn(leg, chain) as GuardStep | PartStep).read(source, chain)
  return part === MISS ? MISS : rest(part, argument, chain)
}

const readMany: Join = (leg, rest) => (source, argument, chain) => {
  const step = stepIn(leg, chain) as PartsStep
  let result: unknown = MISS
  step.some(source, (part) => (result = rest(part, argument, chain)) !== MISS, chain)
  return result
}

/** A step with a key may have a spread of its own, for plain objects. It asks only once it has something to copy. */
export function writeOne(leg: Leg, rest: Run, askForSpread?: () => Spread | undefined): Run {
  let spread: Spread | undefined
  return (source, argument, chain) => {
    const step = stepIn(leg, chain) as GuardStep | PartStep
    const part = step.read(source, chain)
    if (part === MISS) return source
    const next = rest(part, argument, chain)
    if (step.form === 'guard') return next
    if (isSame(next, part)) return source
    spread ??= askForSpread?.()
    // What `undefined` means is the step's business.
    const copy = spread && next !== undefined && withField(source, step.keyIn?.(source), next, spread)
    return copy || step.write(source, next, chain)
  }
}

const writeMany: Join = (leg, rest) => (source, argument, chain) =>
  (stepIn(leg, chain) as PartsStep).map(source, (part) => rest(part, argument, chain), chain)

const writeIfPresent: Join = (_, rest) => (source, argument, chain) =>
  source == null ? source : rest(source, argument, chain)

export const throughStep: Join = (leg, rest) => {
  const { form, onMissing } = leg.place.step
  if (isRead(leg.operation)) return (form === 'parts' ? readMany : readOne)(leg, rest)
  // Removing builds nothing, so a missing parent is skipped and not supplied.
  if (onMissing === 'miss' || (onMissing && leg.operation === 'remove')) return writeIfPresent(leg, rest)
  return (form === 'parts' ? writeMany : writeOne)(leg, rest)
}
