// Finishing drafts that are not a tree: one may be in several slots, or inside an object that the recipe made.

import { lastOf, OpticError } from '@refracto/core'
import { ASSIGNED, Draft, type Finishing } from '@refracto/kernel'

/** Something that has a result once its parts have. */
export interface Settleable {
  /** How far a pass has got with it. */
  mark?: number
  /** The plain value that it stands for, as the last pass found. */
  readonly result: object
  /** Whether the result is another object than it started as. */
  readonly isChanged: boolean
  /** Its parts, other than those that a draft is linked to. */
  forEachPart?(pass: Pass, visit: (part: Settleable) => void): void
  finish(pass: Pass): void
}

/** One walk from drafts to plain values. */
export interface Pass extends Finishing {
  /** What stands for a value that was assigned, if it is not its own result. */
  partFor(assigned: unknown): Settleable | undefined
}

function forEachLinked(draft: Settleable, pass: Pass, visit: (part: Settleable) => void): void {
  if (!(draft instanceof Draft)) return
  draft.links?.forEach((link, slot) => {
    const part = link === ASSIGNED ? pass.partFor(draft.heldAt(slot)) : link
    if (part) visit(part)
  })
}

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
      if ((part.mark ?? 0) >= 0 && part.mark !== finished) {
        part.mark = ENTERED
        forEachLinked(part, pass, enqueue)
        part.forEachPart?.(pass, enqueue)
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
