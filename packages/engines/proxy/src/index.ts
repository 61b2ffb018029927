import { defineTemplateEngine, type OpticFunction, type PlannedWrite } from '@refracto/core'
import { read } from './read.js'
import { drafted, plain } from './session.js'
import { edit, editApart } from './write.js'

/**
 * Starts an optic that writes by assigning into copy-on-write Proxy drafts, with one tree of drafts for a whole
 * batch. Callbacks only ever see plain values.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ defineTemplateEngine({
  name: 'proxy',
  program({ steps }, { reads, atFocus }) {
    const walk = reads ? read : editApart
    return { run: (source, argument, optic) => walk({ steps, atFocus, argument, optic }, 0, source) }
  },
  batch: (plan) => ({
    run: (source, writes) =>
      plain(
        writes.reduce((value, { operation: { atFocus }, argument, optic }, position) => {
          const { steps } = (plan[position] as PlannedWrite).template
          return edit({ steps, atFocus, argument, optic }, 0, drafted(value))
        }, source),
      ),
  }),
})
