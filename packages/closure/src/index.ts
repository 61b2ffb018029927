import { defineRunner, type OpticFunction, type TakeSite, takeSite, USES_BEFORE_SITES } from '@refracto/core'
import { composeOnSites } from './hot.js'
import { tieredRunner } from './runner.js'

export { through } from './compose.js'
export * from './hot.js'
export * from './runner.js'
export * from './task.js'

/** An `optic` function whose shapes `take` sites once they have had more than `threshold` calls and foci. */
export function createClosures(threshold: number, take: TakeSite): OpticFunction {
  return defineRunner(
    tieredRunner('closure', (task, uses) => (uses > threshold ? composeOnSites(task, take) : undefined)),
  )
}

/**
 * Starts an optic that runs as composed closures. Once hot they are about as fast as handwritten code, and they
 * never evaluate any.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ createClosures(USES_BEFORE_SITES, takeSite)
