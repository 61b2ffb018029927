import { type Program, type Run, type Runner, TieredProgram } from '@refracto/core'
import { AT_FOCUS, compose } from './compose.js'
import { throughShared } from './shared.js'
import type { Task } from './task.js'

/** Gives faster code for a task, if that is worth making after so many uses. */
export type Promote = (task: Task, uses: number) => Run | undefined

function startCold(task: Task, promote: Promote): Program {
  const { operation, start } = task
  const atFocus = AT_FOCUS[operation]
  // Foci count too, since one call through many of them repays faster code.
  const counting: Run = (focus, argument, chain) => {
    program.uses++
    return atFocus(focus, argument, chain)
  }
  const program = new TieredProgram(compose(task, counting, throughShared), (chain, uses) =>
    promote({ chain, operation, start }, uses),
  )
  return program
}

/** An engine that starts each place's operations on closures that all share, until `promote` has something faster. */
export function tieredRunner(name: string, promote: Promote): Runner {
  return { name, program: (chain, operation, start) => startCold({ chain, operation, start }, promote) }
}
