import {
  type Applicative,
  type Chain,
  defineEngine,
  type OpticFunction,
  type TypeLambda,
} from '@refracto/core'
import { Any, First, type Functor, Identity } from './functors.js'
import { transformerOf } from './transformers.js'

/**
 * Starts an optic whose steps are functions, polymorphic in an applicative. Each operation picks a functor, and
 * `traverse` runs yours in a single walk.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ defineEngine({
  name: 'van-laarhoven',
  modify(chain) {
    const transform = transformerOf(chain)
    return (source, f) => transform(Identity, f)(source)
  },
  some(chain) {
    const transform = transformerOf(chain)
    return (source, visit) => transform(Any, visit)(source)
  },
  first: (chain) => transformerOf(chain)(First, (focus) => focus),
  traverse<F extends TypeLambda>(chain: Chain, applicative: Applicative<F>) {
    // Only the three methods: a user's own `extract` or `isDone` must not be taken for ours.
    const F: Functor<F> = {
      of: (value) => applicative.of(value),
      map: (effect, f) => applicative.map(effect, f),
      map2: (left, right, f) => applicative.map2(left, right, f),
    }
    return (source, f) => transformerOf(chain)(F, f)(source)
  },
})
