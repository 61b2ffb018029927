// The methods that users call, made from the few operations that an engine runs. Each catches errors itself, to say where in
// the source they happened: a `try` costs nothing until something is thrown, and a wrapper would cost a call.

import { MISS } from './data/fields.js'
import type { Found, Operation, Program, Write } from './engine.js'
import { OpticError } from './errors.js'
import { MOST_FOCI_EXPECTED } from './limits.js'
import { explained } from './misuse.js'
import { OPERATIONS } from './operations.js'
import { located } from './retrace.js'
import type { Mapper } from './steps/step.js'
import { TEMPLATE, type TemplatedOptic } from './template.js'
import { kindOf, MAY_MISS, PART, READ_ONLY, WRITE_ONLY } from './traits.js'

export type Method = (source: unknown, ...rest: never[]) => unknown

/** An update made by `set` or `modify` says what it does, so that `batch` can fuse it. */
export interface FusableUpdate extends Mapper {
  [WRITE]?: OpticWrite
  /** One that the compiler made gives the update that it stands for. */
  [UNCOMPILED]?: (() => FusableUpdate) | undefined
}

export const WRITE: unique symbol = /* @__PURE__ */ Symbol('write')
export const UNCOMPILED: unique symbol = /* @__PURE__ */ Symbol('uncompiled')

// A class, because V8 moves an object literal's site to the old generation once a program has kept many of its
// objects, and every update that is built inline then costs ten times as much.
export class OpticWrite implements Write {
  constructor(
    readonly optic: TemplatedOptic,
    readonly operation: Operation,
    readonly argument: unknown,
    readonly update: Mapper,
  ) {}
}

export function wrongKind(optic: TemplatedOptic, operation: string, advice?: string): never {
  advice ??= optic.traits & WRITE_ONLY || operation === 'build' ? 'set or modify' : 'preview or collect'
  throw new OpticError(
    'wrong-kind',
    `The ${kindOf(optic.traits)} "${optic}" has no ${operation}: use ${advice}.`,
  )
}

/** Stands in for an operation that the optic's kind lacks: merely naming it is no error. */
function refusing(optic: TemplatedOptic, operation: string, advice?: string): () => never {
  return () => wrongKind(optic, operation, advice)
}

/** A lens has one way through its source, so its errors need nothing added. */
export function first(optic: TemplatedOptic): Mapper {
  if (optic.traits & MAY_MISS) return refusing(optic, 'get')
  const program = optic.template.program('first')
  // What `choose` has chosen may have no focus.
  return (source) => {
    const focus = program.run(source, undefined, optic)
    return focus === MISS ? wrongKind(optic, 'get') : focus
  }
}

export function preview(optic: TemplatedOptic): Mapper {
  if (optic.traits & WRITE_ONLY) return refusing(optic, 'preview')
  const program = optic.template.program('first')
  return (source) => {
    try {
      const focus = program.run(source, undefined, optic)
      return focus === MISS ? undefined : focus
    } catch (error) {
      throw located(error, source, optic)
    }
  }
}

export function matches(optic: TemplatedOptic): Mapper {
  if (optic.traits & WRITE_ONLY) return refusing(optic, 'matches')
  const program = optic.template.program('first')
  return (source) => {
    try {
      return program.run(source, undefined, optic) !== MISS
    } catch (error) {
      throw located(error, source, optic)
    }
  }
}

export function collect(optic: TemplatedOptic, name = 'collect'): (source: unknown) => unknown[] {
  if (optic.traits & WRITE_ONLY) return refusing(optic, name)
  const program = optic.template.program('collect')
  // Growing an array costs more than filling it, and the last result is the best guess at the next one's size.
  let expected = 0
  return (source) => {
    const found: Found = { values: Array(Math.min(expected, MOST_FOCI_EXPECTED)), size: 0 }
    try {
      program.run(source, found, optic)
    } catch (error) {
      throw located(error, source, optic)
    }
    found.values.length = expected = found.size
    return found.values
  }
}

export function reduce(optic: TemplatedOptic): Method {
  const all = collect(optic, 'reduce')
  return (source, f: (result: unknown, focus: unknown) => unknown, initial: unknown) =>
    all(source).reduce((result, focus) => f(result, focus), initial)
}

/** It counts arguments, so that `undefined` and functions are ordinary values. */
export function write(optic: TemplatedOptic, operation: 'set' | 'modify'): Method {
  const template = optic[TEMPLATE]()
  if (template.traits & READ_ONLY) return refusing(optic, operation)
  const program = (template.programs[operation] as Program | undefined) ?? template.program(operation)
  return (source: unknown, ...argument: unknown[]) => {
    if (!argument.length) return updateOf(program, optic, operation, source)
    // The list of arguments must not reach the `catch`, or it would have to be made.
    const given = argument[0]
    try {
      return program.run(source, given, optic)
    } catch (error) {
      throw explained(error, source, optic, operation, given)
    }
  }
}

// Apart from `write`, where a closure over the argument would make every direct call allocate.
function updateOf(
  program: Program,
  optic: TemplatedOptic,
  operation: 'set' | 'modify',
  argument: unknown,
): Mapper {
  const update: FusableUpdate = (source) => {
    try {
      return program.run(source, argument, optic)
    } catch (error) {
      throw explained(error, source, optic, operation, argument)
    }
  }
  update[WRITE] = new OpticWrite(
    optic,
    operation === 'set' ? OPERATIONS.set : OPERATIONS.modify,
    argument,
    update,
  )
  return update
}

export function remove(optic: TemplatedOptic): Method {
  if (optic.traits & READ_ONLY) return refusing(optic, 'remove')
  const { template } = optic
  const steps = template.steps.some(({ parameter }) => parameter === 'step') ? optic.steps : []
  const removeWith = steps.find((step) => step.removeWith)?.removeWith
  const program = removeWith ? removeWith(optic) : template.remover && template.program('remove')
  if (!program) return refusing(optic, 'remove', 'at, entry, each, find or prop last')
  return (source) => {
    try {
      return program.run(source, undefined, optic)
    } catch (error) {
      throw located(error, source, optic)
    }
  }
}

/** An iso or a prism ignores the source that it writes to, and a guard has nothing to write. */
export function build(optic: TemplatedOptic): Mapper {
  if (optic.traits & PART) return refusing(optic, 'build')
  return (focus) =>
    optic.steps.reduceRight((value, step) => {
      if (step.form === 'guard') return value
      return step.form === 'part' ? step.write(value, value, optic) : step.build?.(value, optic)
    }, focus)
}
