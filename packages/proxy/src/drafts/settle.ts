import { OpticError } from '@refracto/core'
import type { Draft } from './draft.js'
import { FieldsDraft } from './fields.js'

const ENTERED = -1
const INSIDE_ITSELF = -2

/** Each pass marks what it has committed with its own number, since the engine settles again after more writes. */
let passes = 0

/** The plain value that a draft stands for. It commits parts before wholes, without recursion. */
export function settle(root: Draft): object {
  if (root instanceof FieldsDraft && !root.children && !root.adopted) {
    root.commit()
    return root.base
  }
  const committed = ++passes
  const pending = [root]
  const enqueue = (part: Draft): void => {
    if (part.mark === ENTERED) part.mark = INSIDE_ITSELF
    else if (part.mark !== INSIDE_ITSELF) pending.push(part)
  }
  for (let draft = pending.pop(); draft; draft = pending.pop()) {
    if (draft.mark === committed) continue
    if (draft.mark >= 0) {
      draft.mark = ENTERED
      pending.push(draft)
      draft.forEachPart(enqueue)
      continue
    }
    draft.commit()
    if (draft.mark === INSIDE_ITSELF && draft.isChanged) {
      throw new OpticError('limit', 'A draft was put inside itself, and a copy cannot contain itself.')
    }
    draft.mark = committed
  }
  return root.base
}
