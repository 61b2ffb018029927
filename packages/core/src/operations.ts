// The operations that users call, made from the few that an engine runs. Each catches errors itself, to say where in
// the source they happened: a `try` costs nothing until something is thrown, and a wrapper would cost a call.

import { MISS } from './data/fields.js'
import { OpticError } from './errors.js'
import { MOST_FOCI_EXPECTED } from './limits.js'
import { explained } from './misuse.js'
import { removerOf } from './removal.js'
import { located } from './retrace.js'
import { type Found, type LinkedChain, PLACE, type Program, programOf, type Write } from './runner.js'
import type { Mapper } from './steps/step.js'
import { kindOf, MAY_MISS, PART, READ_ONLY, WRITE_ONLY } from './traits.js'

export type UserOperation = (source: unknown, ...rest: never[]) => unknown

/** An update made by `set` or `modify` says what it does, so that `batch` can fuse it. */
export interface FusableUpdate extends Mapper {
  [WRITE]?: OpticWrite
  /** One that the compiler made gives the update that it stands for. */
  [UNCOMPILED]?: (() => FusableUpdate) | undefined
}

export const WRITE: unique symbol = Symbol('write')
export const UNCOMPILED: unique symbol = Symbol('uncompiled')

// A class, because V8 moves an object literal's site to the old generation once a program has kept many of its
// objects, and every update that is built inline then costs ten times as much.
export class OpticWrite implements Write {
  constructor(
    readonly chain: LinkedChain,
    readonly operation: Write['operation'],
    readonly argument: unknown,
  ) {}
}

export function wrongKind(chain: LinkedChain, operation: string, advice?: string): never {
  advice ??= chain.traits & WRITE_ONLY || operation === 'build' ? 'set or modify' : 'preview or collect'
  throw new OpticError(
    'wrong-kind',
    `The ${kindOf(chain.traits)} "${chain}" has no ${operation}: use ${advice}.`,
  )
}

/** Stands in for an operation that the optic's kind lacks: merely naming it is no error. */
function refusing(chain: LinkedChain, operation: string, advice?: string): () => never {
  return () => wrongKind(chain, operation, advice)
}

/** A lens has one way through its source, so its errors need nothing added. */
export function first(chain: LinkedChain): Mapper {
  if (chain.traits & MAY_MISS) return refusing(chain, 'get')
  const program = programOf(chain, 'first')
  return (source) => program.run(source, undefined, chain)
}

export function preview(chain: LinkedChain): Mapper {
  if (chain.traits & WRITE_ONLY) return refusing(chain, 'preview')
  const program = programOf(chain, 'first')
  return (source) => {
    try {
      const focus = program.run(source, undefined, chain)
      return focus === MISS ? undefined : focus
    } catch (error) {
      throw located(error, source, chain)
    }
  }
}

export function matches(chain: LinkedChain): Mapper {
  if (chain.traits & WRITE_ONLY) return refusing(chain, 'matches')
  const program = programOf(chain, 'first')
  return (source) => {
    try {
      return program.run(source, undefined, chain) !== MISS
    } catch (error) {
      throw located(error, source, chain)
    }
  }
}

export function collect(chain: LinkedChain, name = 'collect'): (source: unknown) => unknown[] {
  if (chain.traits & WRITE_ONLY) return refusing(chain, name)
  const program = programOf(chain, 'collect')
  // Growing an array costs more than filling it, and the last result is the best guess at the next one's size.
  let expected = 0
  return (source) => {
    const found: Found = { values: Array(Math.min(expected, MOST_FOCI_EXPECTED)), size: 0 }
    try {
      program.run(source, found, chain)
    } catch (error) {
      throw located(error, source, chain)
    }
    found.values.length = expected = found.size
    return found.values
  }
}

export function reduce(chain: LinkedChain): UserOperation {
  const all = collect(chain, 'reduce')
  return (source, f: (result: unknown, focus: unknown) => unknown, initial: unknown) =>
    all(source).reduce((result, focus) => f(result, focus), initial)
}

/** It counts arguments, so that `undefined` and functions are ordinary values. */
export function write(chain: LinkedChain, operation: Write['operation']): UserOperation {
  const { traits, programs } = chain[PLACE]()
  if (traits & READ_ONLY) return refusing(chain, operation)
  const program = (programs[operation] as Program | undefined) ?? programOf(chain, operation)
  return (source: unknown, ...argument: unknown[]) => {
    if (!argument.length) return updateOf(program, chain, operation, source)
    // The list of arguments must not reach the `catch`, or it would have to be made.
    const given = argument[0]
    try {
      return program.run(source, given, chain)
    } catch (error) {
      throw explained(error, source, chain, operation, given)
    }
  }
}

// Apart from `write`, where a closure over the argument would make every direct call allocate.
function updateOf(
  program: Program,
  chain: LinkedChain,
  operation: Write['operation'],
  argument: unknown,
): Mapper {
  const update: FusableUpdate = (source) => {
    try {
      return program.run(source, argument, chain)
    } catch (error) {
      throw explained(error, source, chain, operation, argument)
    }
  }
  update[WRITE] = new OpticWrite(chain, operation, argument)
  return update
}

export function remove(chain: LinkedChain): UserOperation {
  if (chain.traits & READ_ONLY) return refusing(chain, 'remove')
  if (!removerOf(chain.shape)) return refusing(chain, 'remove', 'at, entry, each, find or prop last')
  const program = programOf(chain, 'remove')
  return (source) => {
    try {
      return program.run(source, undefined, chain)
    } catch (error) {
      throw located(error, source, chain)
    }
  }
}

/** An iso or a prism ignores the source that it writes to, and a guard has nothing to write. */
export function build(chain: LinkedChain): Mapper {
  if (chain.traits & PART) return refusing(chain, 'build')
  return (focus) =>
    chain.steps.reduceRight((value, step) => {
      if (step.form === 'guard') return value
      return step.form === 'part' ? step.write(value, value, chain) : step.build?.(value, chain)
    }, focus)
}
