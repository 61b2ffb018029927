import {
  type AnyOptic,
  type Operation,
  type Program,
  type Run,
  type Template,
  TieredProgram,
} from '@refracto/core'
import { compose } from './compose.js'
import { throughShared } from './shared.js'

/** A program that runs on closures that all templates share, until `promote` has something faster for so many uses. */
export function startCold(
  template: Template,
  operation: Operation,
  promote: (uses: number) => Run | undefined,
): Program {
  const { atFocus } = operation
  // Foci count too, since one call through many of them repays faster code.
  const counting: Run = (focus, argument) => {
    program.uses++
    return atFocus(focus, argument)
  }
  const cold = compose(template, operation, counting, throughShared)
  const program = new TieredProgram<unknown, AnyOptic>(cold, promote)
  return program
}
