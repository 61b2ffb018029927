import { lastOf, OpticError } from '@refracto/core'
import type { Draft, Pass, Settleable } from './draft.js'

const ENTERED = -1
const INSIDE_ITSELF = -2

/** Each pass marks what it has finished with its own number, since a draft may be settled again after more writes. */
let passes = 0

/** Gives each of `pending` its result, and empties the list. It finishes parts before wholes, without recursion. */
export function settle(pass: Pass, pending: Settleable[]): void {
  const finished = ++passes
  const enqueue = (part: Settleable): void => {
    if (part.mark === ENTERED) part.mark = INSIDE_ITSELF
    else if (part.mark !== INSIDE_ITSELF) pending.push(part)
  }
  try {
    for (let part = lastOf(pending); part; part = lastOf(pending)) {
      if (part.mark >= 0 && part.mark !== finished) {
        part.mark = ENTERED
        part.forEachPart(pass, enqueue)
        continue
      }
      if (part.mark !== finished) part.finish(pass)
      if (part.mark === INSIDE_ITSELF && part.isChanged) {
        throw new OpticError('limit', 'A draft was put inside itself, and a copy cannot contain itself.')
      }
      part.mark = finished
      pending.pop()
    }
  } finally {
    // A recipe may catch what a snapshot throws, and go on.
    for (const part of pending) part.mark = 0
  }
}

/** A plain value for a draft as it is now, which later writes leave alone. */
export function snapshotOf(draft: Draft): object {
  settle(draft.session.startPass(true), [draft])
  return draft.result
}
