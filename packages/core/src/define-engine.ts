import { MISS } from './data/inspect.js'
import type { Engine } from './engine.js'
import { constant } from './operations.js'
import { OpticObject, typed } from './optic.js'
import { Shape } from './shape.js'
import type { OpticFunction } from './types/optic.js'

/** An engine with every operation that core calls. */
export type Runner = Omit<Engine, 'some'> & Required<Pick<Engine, 'first' | 'collect' | 'set'>>

/** `defineEngine` for an engine that needs nothing derived, which keeps the derivations out of its bundle. */
export function defineRunner(runner: Runner): OpticFunction {
  const shape = new Shape(runner, 0)
  const root = (shape.optic = new OpticObject(shape, 0))
  return () => typed(root)
}

/**
 * Turns an engine into its `optic` function. Core supplies the builder, the types and the operations that the
 * engine leaves out.
 *
 * @example
 * export const optic = defineEngine({ name: 'mine', some, modify })
 */
export function defineEngine(engine: Engine): OpticFunction {
  const first: Runner['first'] = (chain) => {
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

  const collect: Runner['collect'] = (chain) => {
    const some = engine.some(chain)
    return (source) => {
      const foci: unknown[] = []
      some(source, (focus) => !foci.push(focus))
      return foci
    }
  }

  const set: Runner['set'] = (chain) => {
    const modify = engine.modify(chain)
    return (source, value) => modify(source, constant(value))
  }

  // Bound, since an engine may be an instance of a class.
  return defineRunner({
    name: engine.name,
    modify: engine.modify.bind(engine),
    first: engine.first?.bind(engine) ?? first,
    collect: engine.collect?.bind(engine) ?? collect,
    set: engine.set?.bind(engine) ?? set,
    ...(engine.batch && { batch: engine.batch.bind(engine) }),
    ...(engine.traverse && { traverse: engine.traverse.bind(engine) }),
  })
}
