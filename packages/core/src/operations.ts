// The operations that users call, made from the few that an engine runs.

import { MISS } from './data/inspect.js'
import type { Edit, Mapper } from './engine.js'
import { OpticError } from './errors.js'
import type { OpticObject } from './optic.js'
import { WRITE_ONLY } from './traits.js'

export type Operation = (source: unknown, ...rest: never[]) => unknown

// A class, because V8 moves an object literal's site to the old generation once a program has kept many of its
// objects, and every update that is built inline then costs ten times as much.
class OpticEdit implements Edit {
  constructor(
    readonly chain: OpticObject,
    readonly f: Mapper,
    readonly update: Mapper,
  ) {}
}

/** An update made by `set` or `modify` says what it does, so that `batch` can fuse it. */
export interface FusableUpdate extends Mapper {
  [EDIT]?: OpticEdit
}

export const EDIT = Symbol()

export function wrongKind(optic: OpticObject, operation: string, advice?: string): never {
  advice ??= optic.traits & WRITE_ONLY || operation === 'build' ? 'set or modify' : 'preview or collect'
  throw new OpticError('wrong-kind', `The ${optic.kind} "${optic}" has no ${operation}: use ${advice}.`)
}

/** The operation, or, if the optic has a banned trait, a function that throws. Merely naming it is no error. */
export function unless(
  optic: OpticObject,
  banned: number,
  name: string,
  make: (optic: OpticObject) => Operation,
): Operation {
  return optic.traits & banned ? () => wrongKind(optic, name) : make(optic)
}

export const get = (optic: OpticObject): Mapper => optic.shape.runner.first(optic)

export const collect = (optic: OpticObject): ((source: unknown) => unknown[]) =>
  optic.shape.runner.collect(optic)

export function preview(optic: OpticObject): Mapper {
  const first = get(optic)
  return (source) => {
    const focus = first(source)
    return focus === MISS ? undefined : focus
  }
}

export function matches(optic: OpticObject): Mapper {
  const first = get(optic)
  return (source) => first(source) !== MISS
}

export function reduce(optic: OpticObject): Operation {
  const all = collect(optic)
  return (source, f: (result: unknown, focus: unknown) => unknown, initial: unknown) =>
    all(source).reduce((result, focus) => f(result, focus), initial)
}

export const modify = (optic: OpticObject): Operation =>
  curried(optic, optic.shape.runner.modify(optic), itself)

export const set = (optic: OpticObject): Operation => curried(optic, optic.shape.runner.set(optic), constant)

const itself = (f: Mapper): Mapper => f

export function constant(value: unknown): Mapper {
  return () => value
}

/** Counts arguments, so that `undefined` and functions are ordinary values. */
function curried<Argument>(
  chain: OpticObject,
  run: (source: unknown, argument: Argument) => unknown,
  toMapper: (argument: Argument) => Mapper,
): Operation {
  return function (source: unknown, argument: Argument): unknown {
    return arguments.length > 1 ? run(source, argument) : updateOf(chain, run, source as Argument, toMapper)
  }
}

// Apart from `curried`, where a closure over the argument would make every direct call allocate.
function updateOf<Argument>(
  chain: OpticObject,
  run: (source: unknown, argument: Argument) => unknown,
  argument: Argument,
  toMapper: (argument: Argument) => Mapper,
): FusableUpdate {
  const update: FusableUpdate = (source) => run(source, argument)
  update[EDIT] = new OpticEdit(chain, toMapper(argument), update)
  return update
}

/** The updates, one after another. */
export function inTurn(updates: readonly Mapper[]): Mapper {
  return (source) => updates.reduce((value, update) => update(value), source)
}

/** An iso or a prism ignores the source that it writes to, and a guard has nothing to write. */
export function build(optic: OpticObject): Mapper {
  return (focus) =>
    optic.steps.reduceRight(
      (value, step) => (step.form === 'part' ? step.write(value, value, optic) : value),
      focus,
    )
}
