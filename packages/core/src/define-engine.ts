// From the published contract for engines to the one that core uses.

import { MISS } from './data/fields.js'
import type { Engine } from './engine.js'
import { wholeOf } from './errors.js'
import { keep, kept } from './kept.js'
import { defineRunner } from './optic.js'
import { whenRemoving } from './removal.js'
import type { Found, Operation, Program } from './runner.js'
import type { Chain, GuardStep, Mapper, Step } from './steps/step.js'
import type { OpticFunction } from './types/optic.js'

/** Some of a chain's steps. Errors there still name the whole path. */
export function partOf(chain: Chain, steps: readonly Step[]): Chain & { readonly whole: unknown } {
  return { steps, shape: {}, whole: wholeOf(chain), toString: () => String(chain) }
}

type Operate = (source: unknown, argument: never) => unknown

function first(engine: Engine, chain: Chain): Operate {
  const some = engine.some(chain)
  return (source) => {
    let found: unknown = MISS
    some(source, (focus) => {
      found = focus
      return true
    })
    return found
  }
}

function collect(engine: Engine, chain: Chain): (source: unknown) => unknown[] {
  const some = engine.some(chain)
  return (source) => {
    const foci: unknown[] = []
    some(source, (focus) => {
      foci.push(focus)
      return false
    })
    return foci
  }
}

function set(engine: Engine, chain: Chain): Operate {
  const modify = engine.modify(chain)
  return (source, value) => modify(source, () => value)
}

/** An engine need not know of removing: it goes as far as the container, whose step does the rest. */
function remove(engine: Engine, chain: Chain): Operate {
  const index = chain.steps.map(({ form }) => form !== 'guard').lastIndexOf(true)
  const [remover, ...guards] = chain.steps.slice(index) as [Exclude<Step, GuardStep>, ...GuardStep[]]
  const dropIfFocus: Mapper = (part) =>
    guards.some((guard) => guard.read(part, chain) === MISS) ? part : MISS
  const removeFrom: Mapper = (container) => {
    if (remover.form === 'parts') return remover.map(container, dropIfFocus, chain)
    const part = remover.read(container, chain)
    return part !== MISS && dropIfFocus(part) === MISS ? remover.write(container, MISS, chain) : container
  }
  const modify = engine.modify(partOf(chain, chain.steps.slice(0, index).map(whenRemoving)))
  return (source) => modify(source, removeFrom)
}

const OPERATIONS: Record<Operation, (engine: Engine, chain: Chain) => Operate> = {
  first: (engine, chain) => engine.first?.(chain) ?? first(engine, chain),
  collect: (engine, chain) => {
    const all = engine.collect?.(chain) ?? collect(engine, chain)
    return (source, found: Found) => {
      found.values = all(source)
      found.size = found.values.length
    }
  },
  set: (engine, chain) => engine.set?.(chain) ?? set(engine, chain),
  modify: (engine, chain) => engine.modify(chain),
  remove,
}

/** Such an engine works for one chain at a time, so each chain that comes keeps a function of its own. */
function programFor(engine: Engine, operation: Operation, start: number): Program {
  const name = `${operation} from ${start}`
  const make = (chain: Chain): Operate =>
    OPERATIONS[operation](engine, start ? partOf(chain, chain.steps.slice(start)) : chain)
  return {
    run: (source, argument, chain) =>
      (kept<Operate>(chain, name) ?? keep(chain, name, make(chain)))(source, argument as never),
  }
}

/**
 * Turns an engine into its `optic` function. Core supplies the builder, the types and the operations that the
 * engine leaves out.
 *
 * @example
 * export const optic = defineEngine({ name: 'mine', some, modify })
 */
export function defineEngine(engine: Engine): OpticFunction {
  return defineRunner({
    name: engine.name,
    program: (_, operation, start) => programFor(engine, operation, start),
    // Bound, since an engine may be an instance of a class.
    ...(engine.batch && { batch: engine.batch.bind(engine) }),
    ...(engine.traverse && { traverse: engine.traverse.bind(engine) }),
  })
}
