// Says where in the data an operation failed. No engine keeps track of that, so once something has failed, this goes
// through the source again. It calls none of the user's functions.

import { isSame, MISS } from './data/fields.js'
import { errorFor, type Failure, failures, namedStepsOf, placeOfStep, wholeOf } from './errors.js'
import { EACH } from './steps/each.js'
import { printKey } from './steps/print.js'
import type { AnyOptic, Step } from './steps/step.js'
import { MANY } from './traits.js'

/** Where a step, or after the last step the update, met the value that it refused. */
export interface Spot {
  readonly index: number
  readonly way: string
}

const MOST_SPOTS = 3

const isTesting = (step: Step): boolean => step.callback === 'test'

/** The indices at which it may have failed. A step with a parameter is made anew for each call, and so is known by its text. */
function suspectsIn(steps: readonly Step[], { step, update }: Failure): number[] {
  if (update) return [steps.length]
  const isKnown = steps.includes(step as Step)
  return steps.flatMap((each, index) => ((isKnown ? each === step : `${each}` === `${step}`) ? [index] : []))
}

/** The first spot, or where a test chose among them, the first few. It gives nothing if it cannot get there. */
export function spotsIn(optic: AnyOptic, source: unknown, failure: Failure): Spot[] | undefined {
  const steps = namedStepsOf(optic)
  const suspects = suspectsIn(steps, failure)
  const taken = steps.slice(0, Math.max(0, ...suspects))
  // Nothing is known beyond a step that computes with the user's code.
  if (!taken.every(({ callback }) => callback)) return undefined
  const most = taken.some(isTesting) ? MOST_SPOTS + 1 : 1
  const spots: Spot[] = []

  function search(value: unknown, index: number, way: string): boolean {
    if (suspects.includes(index) && isSame(value, failure.met)) return spots.push({ index, way }) === most
    const step = taken[index]
    if (!step) return false
    try {
      if (step.form === 'parts') {
        const choosing = isTesting(step) ? EACH : step
        const textOf = (key: unknown): unknown => (choosing.traits & MANY ? printKey(key) : step)
        return choosing.some(value, (part, key) => search(part, index + 1, `${way}${textOf(key)}`), optic)
      }
      const part = isTesting(step) ? value : step.read(value, optic)
      return part !== MISS && search(part, index + 1, step.form === 'guard' ? way : `${way}${step}`)
    } catch {
      // A test kept the operation out of here.
      return false
    }
  }

  search(source, 0, '')
  return spots
}

export function errorAt(optic: AnyOptic, failure: Failure, spots: readonly Spot[]): Error {
  const [{ index }] = spots as [Spot]
  const isOneStep = spots.every((spot) => spot.index === index)
  const ways = spots.map(({ way }, order) => (order < MOST_SPOTS ? way.replace(/^\./, '') : 'later'))
  // With one way through the data, the path has said it all.
  const hasElements = optic.steps
    .slice(0, index)
    .some((step) => step.traits & MANY || (step.elements && isTesting(step)))
  const place = failure.update
    ? `In "${optic}", ${failure.step}`
    : placeOfStep(failure.step, optic, isOneStep ? index : -1)
  return errorFor(failure, place, hasElements || !isOneStep ? ` at ${ways.join(' or ')}` : '')
}

/** Whether a failure is that of one of an optic's steps, or of the small update that it was given. Any other is a callback's. */
export const isFailureOf = ({ update, path }: Failure, optic: AnyOptic, argument: unknown): boolean =>
  update ? update === argument : wholeOf(path) === optic

/** What to throw for an error that came out of an operation on `source`. If it is the operation's own, it says where. */
export function located(error: unknown, source: unknown, optic: AnyOptic, argument?: unknown): unknown {
  const failure = failures.get(error as object)
  if (!failure || !isFailureOf(failure, optic, argument) || !optic.steps.length) return error
  const spots = spotsIn(optic, source, failure)
  if (spots?.length) return errorAt(optic, failure, spots)
  return failure.update ? errorFor(failure, `In "${optic}", ${failure.step}`) : error
}
