import { type Chain, defineEngine, MISS, type OpticFunction, type Visitor } from '@refracto/core'
import { drafted, plain } from './session.js'
import { edit, editApart } from './write.js'

/** Reading changes nothing, so it needs no drafts. */
function some(chain: Chain, index: number, source: unknown, visit: Visitor): boolean {
  const step = chain.steps[index]
  if (!step) return visit(source)
  if (step.form === 'parts') return step.some(source, (part) => some(chain, index + 1, part, visit), chain)
  const part = step.read(source, chain)
  return part !== MISS && some(chain, index + 1, part, visit)
}

/**
 * Starts an optic that writes by assigning into copy-on-write Proxy drafts, with one tree of drafts for a whole
 * batch. Callbacks only ever see plain values.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ defineEngine({
  name: 'proxy',
  some: (chain) => (source, visit) => some(chain, 0, source, visit),
  modify: (chain) => (source, f) => editApart(chain, 0, source, f),
  batch: (edits) => (source) =>
    plain(edits.reduce((value, { chain, f }) => edit(chain, 0, drafted(value), f), source)),
})
