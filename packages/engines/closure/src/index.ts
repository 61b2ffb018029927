import {
  defineTemplateEngine,
  type OpticFunction,
  type TakeSite,
  takeSite,
  USES_BEFORE_SITES,
} from '@refracto/core'
import { startCold } from './cold.js'
import { composingSites } from './hot.js'

export { startCold }
export { throughStep } from './general.js'
export { addSites } from './more-sites.js'

/** An `optic` function whose programs `take` sites once they have had more than `threshold` calls and foci. */
export function createClosures(threshold: number, take: TakeSite): OpticFunction {
  const onSites = composingSites(take)
  return defineTemplateEngine({
    name: 'closure',
    program: (template, operation) =>
      startCold(template, operation, (uses) => (uses > threshold ? onSites(template, operation) : undefined)),
  })
}

/**
 * Starts an optic that runs as composed closures. Once hot they are about as fast as handwritten code, and they
 * never evaluate any.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ createClosures(USES_BEFORE_SITES, takeSite)
