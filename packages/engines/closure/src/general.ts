// Closures that serve any step and any data, by calling the step.

import {
  type GuardStep,
  isSame,
  MISS,
  type PartsStep,
  type PartStep,
  type Run,
  type Spread,
  type TemplateStep,
  withField,
} from '@refracto/core'
import type { Join } from './compose.js'

const readOne =
  ({ bind }: TemplateStep, rest: Run): Run =>
  (source, argument, optic) => {
    const part = (bind(optic) as GuardStep | PartStep).read(source, optic)
    return part === MISS ? MISS : rest(part, argument, optic)
  }

const readMany =
  ({ bind }: TemplateStep, rest: Run): Run =>
  (source, argument, optic) => {
    let result: unknown = MISS
    const step = bind(optic) as PartsStep
    step.some(source, (part) => (result = rest(part, argument, optic)) !== MISS, optic)
    return result
  }

/** A step with a key may have a spread of its own, for plain objects. It asks only once it has something to copy. */
export function writeOne({ bind }: TemplateStep, rest: Run, askForSpread?: () => Spread | undefined): Run {
  let spread: Spread | undefined
  return (source, argument, optic) => {
    const step = bind(optic) as GuardStep | PartStep
    const part = step.read(source, optic)
    if (part === MISS) return source
    const next = rest(part, argument, optic)
    if (step.form === 'guard') return next
    if (isSame(next, part)) return source
    spread ??= askForSpread?.()
    // Some steps delete their key for `undefined`, so that value is left to the step.
    const copy = spread && next !== undefined && withField(source, step.keyIn?.(source), next, spread)
    return copy || step.write(source, next, optic)
  }
}

const writeMany =
  ({ bind }: TemplateStep, rest: Run): Run =>
  (source, argument, optic) =>
    (bind(optic) as PartsStep).map(source, (part) => rest(part, argument, optic), optic)

export const throughStep: Join = (step, { reads }, rest) => {
  if (step.form === 'parts') return (reads ? readMany : writeMany)(step, rest)
  return (reads ? readOne : writeOne)(step, rest)
}
