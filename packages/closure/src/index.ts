import { defineEngine, type Mapper, MISS, type OpticFunction, type Visitor } from '@refracto/core'
import { reader, type Run, writer } from './compose.js'

export * from './compose.js'

/** What each operation does at a focus. */
export const atFocus: {
  modify: Run<Mapper>
  set: Run<unknown>
  first: Run<void>
  some: Run<Visitor>
} = {
  modify: (focus, f) => f(focus),
  set: (_, value) => value,
  first: (focus) => focus,
  some: (focus, visit) => visit(focus) || MISS,
}

/**
 * Starts an optic that runs as composed closures: small, quick to build, and never evaluating code.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ defineEngine({
  name: 'closure',
  modify: (chain) => writer(chain, atFocus.modify),
  set: (chain) => writer(chain, atFocus.set),
  first: (chain) => reader(chain, atFocus.first),
  some(chain) {
    const read = reader(chain, atFocus.some)
    return (source, visit) => read(source, visit) !== MISS
  },
})
