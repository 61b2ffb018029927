import { block, type Code, identifier, js } from '@refracto/codegen'
import { MISS, type Operation, type PlannedWrite, type Template } from '@refracto/core'
import { emit } from './emit.js'
import { Ownership } from './ownership.js'
import { type Generator, Position, type Target } from './position.js'
import { Scope } from './scope.js'

/** A function's text, and the scope that has its outside values. */
export interface Source {
  readonly code: Code
  readonly scope: Scope
}

type FallbackFor = Generator['fallbackFor']

function functionOf(
  head: (value: Code) => Code,
  scope: Scope,
  targets: Position['targets'],
  fallbackFor: FallbackFor,
): Source {
  const value = scope.name('v')
  const ownership = new Ownership(scope, targets)
  const body = emit(new Position({ scope, ownership, emit, fallbackFor }, targets, 0, value))
  const result = targets[0].operation.reads ? scope.outside('miss', MISS) : value
  return { scope, code: block(js`function ${head(value)}`, ...scope.preamble, body, js`return ${result}`) }
}

/** One operation on one template. */
export function operationSource({ steps }: Template, operation: Operation, fallbackFor: FallbackFor): Source {
  const target: Target = { steps, operation, argumentName: js`argument`, opticName: js`optic` }
  const name = identifier(operation.name) as Code
  return functionOf((value) => js`${name}(${value}, argument, optic)`, new Scope(), [target], fallbackFor)
}

/** Two or more writes. They run in turn, as they would one by one, but share their copies. */
export function batchSource(plan: readonly PlannedWrite[], fallbackFor: FallbackFor): Source {
  const scope = new Scope()
  const targets = plan.map(({ template: { steps }, operation }, index) => ({
    steps,
    operation,
    argumentName: scope.atStart('argument', js`writes[${index}].argument`),
    opticName: scope.atStart('optic', js`writes[${index}].optic`),
  }))
  return functionOf(
    (value) => js`batch(${value}, writes)`,
    scope,
    targets as [Target, ...Target[]],
    fallbackFor,
  )
}
