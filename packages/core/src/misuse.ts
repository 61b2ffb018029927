// Mistakes in a write's arguments, which only the types forbid. They are looked for once the write has failed.

import { isObject, isSame } from './data/fields.js'
import { describe, errorFor, type Failure, failures, placeOfStep, wholeOf } from './errors.js'
import type { OperationName } from './operations.js'
import { located } from './retrace.js'
import type { AnyOptic } from './steps/step.js'

const isFunction = (value: unknown): boolean => typeof value === 'function'

const sourceFirst = (operation: OperationName): string =>
  `The source comes first: ${operation}(source, ${operation === 'set' ? 'value' : 'f'}).`

/** Any value may be set, so there it takes a first step that cannot go into the source, and could go into the value. */
function looksSwapped(
  operation: OperationName,
  source: unknown,
  argument: unknown,
  optic: AnyOptic,
  failure?: Failure,
): boolean {
  if (operation === 'modify') return isFunction(source) && !isFunction(argument)
  const goesInside = operation === 'set' && !!optic.steps[0]?.traits && isObject(argument)
  return goesInside && source != null && typeof source !== 'object' && isSame(failure?.met, source)
}

/** As `located`, and if the arguments of `set` or `modify` are to blame, it says so. */
export function explained(
  error: unknown,
  source: unknown,
  optic: AnyOptic,
  operation: OperationName,
  argument: unknown,
): unknown {
  const failure = failures.get(error as object)
  const isSwapped = looksSwapped(operation, source, argument, optic, failure)
  if (isSwapped && failure && wholeOf(failure.path) === optic)
    return errorFor({ ...failure, advice: sourceFirst(operation) }, placeOfStep(failure.step, optic))
  // Each runtime has its own words for calling what is no function, but all of them have these.
  const wasCalled = error instanceof TypeError && /not (a function|callable)/.test(error.message)
  if (operation !== 'modify' || isFunction(argument) || !wasCalled)
    return located(error, source, optic, argument)
  const advice = isSwapped ? sourceFirst(operation) : 'Call modify(source, f), or to store a value, set.'
  return new TypeError(`modify needs a function, but was given ${describe(argument)}. ${advice}`)
}
