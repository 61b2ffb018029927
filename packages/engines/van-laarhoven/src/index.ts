import { type Applicative, defineTemplateEngine, type OpticFunction, type TypeLambda } from '@refracto/core'
import { First, type Functor, Identity } from './functors.js'
import { transformerOf } from './transformers.js'

/** Only the three methods: a user's own `extract` or `isDone` must not be taken for ours. */
function functorOf<F extends TypeLambda>(applicative: Applicative<F>): Functor<F> {
  return {
    of: (value) => applicative.of(value),
    map: (effect, f) => applicative.map(effect, f),
    map2: (left, right, f) => applicative.map2(left, right, f),
  }
}

/**
 * Starts an optic whose steps are functions, polymorphic in an applicative. Each operation picks a functor, and
 * `traverse` runs yours in a single walk.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ defineTemplateEngine({
  name: 'van-laarhoven',
  program(template, { reads, atFocus }) {
    const transform = transformerOf(template)
    return { run: reads ? transform(First, atFocus) : transform(Identity, atFocus) }
  },
  traverse(template) {
    const transform = transformerOf(template)
    return (source, f, optic, applicative) =>
      transform(functorOf(applicative), (focus) => f(focus))(source, undefined, optic)
  },
})
