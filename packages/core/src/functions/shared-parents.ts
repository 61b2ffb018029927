import { isPlain } from '../data/inspect.js'
import type { Runner } from '../define-engine.js'
import type { Chain, Edit, Mapper } from '../engine.js'
import { inTurn } from '../operations.js'
import { PropStep } from '../steps/keyed.js'

function fieldAt(chain: Chain, index: number): PropertyKey | undefined {
  const step = chain.steps[index]
  return step instanceof PropStep && step.direct ? step.key : undefined
}

/** The fields that all the edits go through, on their way to another. */
function sharedFields(edits: readonly Edit[]): PropertyKey[] {
  const keys: PropertyKey[] = []
  for (;;) {
    const key = edits[0] && fieldAt(edits[0].chain, keys.length)
    const goesThrough = ({ chain }: Edit): boolean =>
      fieldAt(chain, keys.length) === key && fieldAt(chain, keys.length + 1) !== undefined
    if (key === undefined || !edits.every(goesThrough)) return keys
    keys.push(key)
  }
}

/** Only through plain objects is one write sure to equal several: a class may count them, or compute from them. */
function isPlainAlong(source: unknown, keys: readonly PropertyKey[]): boolean {
  for (const key of keys) {
    if (!isPlain(source)) return false
    source = source[key]
  }
  return true
}

/** `batch` for an engine that has none: it goes down the fields that all the edits share only once. */
export function sharingParents(runner: Runner, edits: readonly Edit[]): Mapper {
  const oneByOne = inTurn(edits.map((edit) => edit.update))
  const keys = sharedFields(edits)
  if (!edits[0] || !keys.length) return oneByOne
  const modifyAlong = (chain: Chain, start: number, end?: number): ReturnType<Runner['modify']> =>
    runner.modify({ steps: chain.steps.slice(start, end), shape: {}, toString: () => String(chain) })
  const down = modifyAlong(edits[0].chain, 0, keys.length)
  const there = inTurn(
    edits.map(({ chain, f }) => {
      const modify = modifyAlong(chain, keys.length)
      return (parent) => modify(parent, f)
    }),
  )
  return (source) => (isPlainAlong(source, keys) ? down(source, there) : oneByOne(source))
}
