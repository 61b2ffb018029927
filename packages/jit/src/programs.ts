import type { Task } from '@refracto/closure'
import { block, type Code, identifier, js } from '@refracto/codegen'
import { isRead, MISS, type Write } from '@refracto/core'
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
  const [{ start, operation }] = targets
  const value = scope.name('v')
  const ownership = new Ownership(
    scope,
    targets.map(({ chain }) => ({ steps: chain.shape.way.map(({ step }) => step) })),
  )
  const body = emit(new Position({ scope, ownership, emit, fallbackFor }, targets, start, value))
  const result = isRead(operation) ? scope.outside('miss', MISS) : value
  return { scope, code: block(js`function ${head(value)}`, ...scope.preamble, body, js`return ${result}`) }
}

/** One operation on one place. */
export function operationSource(task: Task, fallbackFor: FallbackFor): Source {
  const target: Target = { ...task, argumentName: js`argument`, chainName: js`chain` }
  const name = identifier(task.operation) as Code
  return functionOf((value) => js`${name}(${value}, argument, chain)`, new Scope(), [target], fallbackFor)
}

/** Two or more writes. They run in turn, as they would one by one, but share their copies. */
export function batchSource(writes: readonly Write[], fallbackFor: FallbackFor): Source {
  const scope = new Scope()
  const targets = writes.map(({ chain, operation }, index) => ({
    chain,
    operation,
    start: 0,
    argumentName: scope.atStart('argument', js`writes[${index}].argument`),
    chainName: scope.atStart('chain', js`writes[${index}].chain`),
  }))
  return functionOf(
    (value) => js`batch(${value}, _, writes)`,
    scope,
    targets as [Target, ...Target[]],
    fallbackFor,
  )
}
