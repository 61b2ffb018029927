import { OpticError } from '@refracto/core'
import type { Draft } from './draft.js'

const ENTERED = 1
const INSIDE_ITSELF = 2

/** The plain value that a draft stands for. It commits parts before wholes, without recursion. */
export function settle(root: Draft): object {
  // A mark of this pass alone, since the engine settles a draft again after more writes.
  const done = {}
  const pending = [root]
  for (let draft = pending.at(-1); draft; draft = pending.at(-1)) {
    if (draft.mark === done) pending.pop()
    else if (draft.mark === ENTERED || draft.mark === INSIDE_ITSELF) {
      draft.commit()
      if (draft.mark === INSIDE_ITSELF && draft.base !== draft.origin) {
        throw new OpticError('limit', 'A draft was put inside itself, and a copy cannot contain itself.')
      }
      draft.mark = done
    } else {
      draft.mark = ENTERED
      for (const part of draft.parts()) {
        if (part.mark === ENTERED) part.mark = INSIDE_ITSELF
        else if (part.mark !== INSIDE_ITSELF) pending.push(part)
      }
    }
  }
  return root.base
}
