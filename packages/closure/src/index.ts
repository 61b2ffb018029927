import { defineRunner, type OpticFunction, type TakeSite, takeSite, USES_BEFORE_SITES } from '@refracto/core'
import { AT_FOCUS, compose } from './compose.js'
import { throughSites } from './hot.js'
import { tieredRunner } from './runner.js'

export { legOf } from './compose.js'
export { throughStep } from './general.js'
export * from './runner.js'
export * from './task.js'

/** An `optic` function whose places `take` sites once an operation through them has had more than `threshold` calls and foci. */
export function createClosures(threshold: number, take: TakeSite): OpticFunction {
  const onSites = throughSites(take)
  return defineRunner(
    tieredRunner('closure', (task, uses) =>
      uses > threshold ? compose(task, AT_FOCUS[task.operation], onSites) : undefined,
    ),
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
