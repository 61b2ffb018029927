// Operations, as core derives them from the few that an engine must have.

import { MISS } from './data/inspect.js'
import type { Edit, Mapper, Step } from './engine.js'
import { OpticError } from './errors.js'
import type { OpticObject } from './optic.js'
import { kindOf, MAY_MISS, WRITE_ONLY } from './traits.js'

export type Operation = (source: unknown, ...rest: never[]) => unknown

/** Where an update made by `set` or `modify` keeps what it does, so that `batch` can fuse it. */
export const EDIT = Symbol('edit')

export interface FusableUpdate extends Mapper {
  [EDIT]?: Edit & { readonly chain: OpticObject }
}

export function wrongKind(optic: OpticObject, operation: string, advice?: string): OpticError {
  const { traits } = optic
  const instead =
    traits & WRITE_ONLY ? 'set or modify' : traits & MAY_MISS ? 'preview or collect' : 'get or collect'
  return new OpticError(
    'wrong-kind',
    `The ${kindOf(traits)} "${optic}" has no ${operation}: ${advice ?? `use ${instead}`}.`,
  )
}

/** The operation, or, if the optic has a banned trait, a function that throws. Merely naming it is no error. */
export function unless<Result>(
  optic: OpticObject,
  banned: number,
  name: string,
  make: (optic: OpticObject) => Result,
): Result | (() => never) {
  if (!(optic.traits & banned)) return make(optic)
  return () => {
    throw wrongKind(optic, name, name === 'build' ? 'only an iso or a prism has' : undefined)
  }
}

export function first(optic: OpticObject): Mapper {
  const engine = optic.runner
  if (engine.first) return engine.first(optic)
  const some = engine.some(optic)
  return (source) => {
    let found: unknown = MISS
    some(source, (focus) => {
      found = focus
      return true
    })
    return found
  }
}

export function preview(optic: OpticObject): Mapper {
  const find = first(optic)
  return (source) => {
    const focus = find(source)
    return focus === MISS ? undefined : focus
  }
}

export function matches(optic: OpticObject): Mapper {
  const find = first(optic)
  return (source) => find(source) !== MISS
}

type Reducer<Result> = (result: Result, focus: unknown) => Result

export function reduce(
  optic: OpticObject,
): <Result>(source: unknown, f: Reducer<Result>, initial: Result) => Result {
  const some = optic.runner.some(optic)
  return (source, f, result) => {
    some(source, (focus) => {
      result = f(result, focus)
      return false
    })
    return result
  }
}

export function collect(optic: OpticObject): (source: unknown) => unknown[] {
  const engine = optic.runner
  if (engine.collect) return engine.collect(optic)
  const some = engine.some(optic)
  return (source) => {
    const foci: unknown[] = []
    some(source, (focus) => !foci.push(focus))
    return foci
  }
}

export function modify(optic: OpticObject): Operation {
  return curried(optic, optic.runner.modify(optic), (f) => f)
}

export function set(optic: OpticObject): Operation {
  const engine = optic.runner
  if (engine.set) return curried(optic, engine.set(optic), constant)
  const run = engine.modify(optic)
  return curried(optic, (source, value) => run(source, constant(value)), constant)
}

function constant(value: unknown): Mapper {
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
  update[EDIT] = { chain, f: toMapper(argument), update }
  return update
}

/** The updates, one after another. */
export function inTurn(updates: readonly Mapper[]): Mapper {
  return (source) => {
    for (const update of updates) source = update(source)
    return source
  }
}

export function build(optic: OpticObject): Mapper {
  // An iso or a prism ignores the source that it writes to.
  const wrap = (value: unknown, step: Step): unknown =>
    step.form === 'part' ? step.write(undefined, value, optic) : value
  return (focus) => optic.steps.reduceRight(wrap, focus)
}
