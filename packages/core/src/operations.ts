// The operations that users call, made from the few that an engine runs.

import { MISS } from './data/fields.js'
import { OpticError } from './errors.js'
import { MOST_FOCI_EXPECTED } from './limits.js'
import { removerFromEnd } from './removal.js'
import type { Found, LinkedChain, Operation, Program, Write } from './runner.js'
import type { Shape } from './shape.js'
import type { Mapper } from './steps/step.js'
import { kindOf, WRITE_ONLY } from './traits.js'

/** An optic, as its operations see it. */
export interface ShapedChain extends LinkedChain {
  readonly shape: Shape
  readonly traits: number
}

export type UserOperation = (source: unknown, ...rest: never[]) => unknown

/** An update made by `set` or `modify` says what it does, so that `batch` can fuse it. */
export interface FusableUpdate extends Mapper {
  [WRITE]?: OpticWrite
}

export const WRITE = Symbol()

// A class, because V8 moves an object literal's site to the old generation once a program has kept many of its
// objects, and every update that is built inline then costs ten times as much.
export class OpticWrite implements Write {
  constructor(
    readonly chain: ShapedChain,
    readonly operation: Write['operation'],
    readonly argument: unknown,
  ) {}
}

export function wrongKind(chain: ShapedChain, operation: string, advice?: string): never {
  advice ??= chain.traits & WRITE_ONLY || operation === 'build' ? 'set or modify' : 'preview or collect'
  throw new OpticError(
    'wrong-kind',
    `The ${kindOf(chain.traits)} "${chain}" has no ${operation}: use ${advice}.`,
  )
}

function withoutArgument(chain: ShapedChain, operation: Operation): Mapper {
  const program = chain.shape.runner.program(chain, operation)
  return (source) => program.run(source, undefined, chain)
}

export const first = (chain: ShapedChain): Mapper => withoutArgument(chain, 'first')

export function preview(chain: ShapedChain): Mapper {
  const firstOf = first(chain)
  return (source) => {
    const focus = firstOf(source)
    return focus === MISS ? undefined : focus
  }
}

export function matches(chain: ShapedChain): Mapper {
  const firstOf = first(chain)
  return (source) => firstOf(source) !== MISS
}

export function collect(chain: ShapedChain): (source: unknown) => unknown[] {
  const program = chain.shape.runner.program(chain, 'collect')
  // Growing an array costs more than filling it, and the last result is the best guess at the next one's size.
  let expected = 0
  return (source) => {
    const found: Found = { values: Array(Math.min(expected, MOST_FOCI_EXPECTED)), size: 0 }
    program.run(source, found, chain)
    found.values.length = expected = found.size
    return found.values
  }
}

export function reduce(chain: ShapedChain): UserOperation {
  const all = collect(chain)
  return (source, f: (result: unknown, focus: unknown) => unknown, initial: unknown) =>
    all(source).reduce((result, focus) => f(result, focus), initial)
}

/** It counts arguments, so that `undefined` and functions are ordinary values. */
export function write(chain: ShapedChain, operation: Write['operation']): UserOperation {
  const program = chain.shape.runner.program(chain, operation)
  return function (source: unknown, argument: unknown): unknown {
    return arguments.length > 1
      ? program.run(source, argument, chain)
      : updateOf(program, chain, operation, source)
  }
}

// Apart from `write`, where a closure over the argument would make every direct call allocate.
function updateOf(
  program: Program,
  chain: ShapedChain,
  operation: Write['operation'],
  argument: unknown,
): Mapper {
  const update: FusableUpdate = (source) => program.run(source, argument, chain)
  update[WRITE] = new OpticWrite(chain, operation, argument)
  return update
}

export function remove(chain: ShapedChain): UserOperation {
  if (removerFromEnd(chain.steps) < 0)
    return () => wrongKind(chain, 'remove', 'at, entry, each, find or prop last')
  return withoutArgument(chain, 'remove')
}

/** An iso or a prism ignores the source that it writes to, and a guard has nothing to write. */
export function build(chain: ShapedChain): Mapper {
  return (focus) =>
    chain.steps.reduceRight(
      (value, step) => (step.form === 'part' ? step.write(value, value, chain) : value),
      focus,
    )
}

/** The operation, or a function that throws if the optic has a banned trait: merely naming it is no error. */
export function offer<Name extends string>(
  chain: ShapedChain,
  name: Name,
  banned: number,
  make: (chain: ShapedChain, name: Name) => UserOperation,
): UserOperation {
  return chain.traits & banned ? () => wrongKind(chain, name) : make(chain, name)
}
