import { OpticError } from '@refracto/core'
import type { Draft } from './draft.js'

/** The plain value that a draft stands for. It commits parts before wholes, without recursion. */
export function settle(root: Draft): object {
  if (!root.children && !root.adopted) return commit(root)
  const states = new Map<Draft, 'entered' | 'inside-itself' | 'committed'>()
  const pending = [root]
  for (let draft = pending.at(-1); draft; draft = pending.at(-1)) {
    const state = states.get(draft)
    if (!state) {
      states.set(draft, 'entered')
      for (const part of draft.parts()) {
        const partState = states.get(part)
        if (!partState) pending.push(part)
        else if (partState === 'entered') states.set(part, 'inside-itself')
      }
      continue
    }
    pending.pop()
    if (state === 'committed') continue
    states.set(draft, 'committed')
    if (commit(draft) !== draft.origin && state === 'inside-itself') {
      throw new OpticError('limit', 'A draft was put inside itself, and a copy cannot contain itself.')
    }
  }
  return root.base
}

function commit(draft: Draft): object {
  draft.commit()
  return draft.base
}
