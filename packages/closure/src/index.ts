import { defineRunner, type OpticFunction } from '@refracto/core'
import { compose } from './compose.js'
import { operations } from './operations.js'

export * from './compose.js'
export * from './operations.js'

const create = (): OpticFunction =>
  defineRunner({
    name: 'closure',
    ...operations((through, atFocus) => (chain) => compose(chain, through, atFocus)),
  })

/**
 * Starts an optic that runs as composed closures: small, quick to build, and never evaluating code.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ create()
