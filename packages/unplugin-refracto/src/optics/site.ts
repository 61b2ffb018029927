import type { Code } from '@refracto/codegen'
import type { OperationName, TemplateStep } from '@refracto/core'
import type { Output } from '../output.js'

/** One call of an operation, as all the functions that are written for it know it. */
export interface Site {
  readonly output: Output
  readonly steps: readonly TemplateStep[]
  readonly method: 'get' | 'preview' | 'matches' | 'collect' | 'set' | 'modify' | 'remove'
  readonly operation: OperationName
  /** What its functions are called. */
  readonly label: string
  /** The base and the steps' parameters, `source`, and the operation's argument, if it has one. */
  readonly parameters: readonly Code[]
  readonly source: Code
  /** The value, the function, or the foci found so far. */
  readonly argument: Code | undefined
  /** Whether the function may be a small update, whose errors must name the path. */
  readonly mayBlame: boolean
  readonly takenNames: ReadonlySet<string>
  parameterOf(step: TemplateStep): Code
  /** An expression for the optic, for the library to go on with. */
  optic(): Code
  /** Statements that come before all others. */
  readonly preamble?: readonly Code[]
  /** What a write returns, given the new source. */
  finish?(result: Code): Code
}
