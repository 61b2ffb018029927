import { lastOf, OpticError } from '@refracto/core'

/** Something that has a result once its parts have. */
export interface Settleable {
  /** How far a pass has got with it. */
  mark?: number
  /** The plain value that it stands for, as the last pass found. */
  readonly result: object
  /** Whether the result is another object than it started as. */
  readonly isChanged: boolean
  forEachPart(pass: Pass, visit: (part: Settleable) => void): void
  finish(pass: Pass): void
}

/** What a draft needs to know as it finishes. */
export interface Finishing {
  /** Whether the drafts go on afterwards, so that the result must share nothing that they may change. */
  readonly isSnapshot?: boolean
  /** Whether each draft is in one slot, and not far from the root, so that it can finish its own links first. */
  readonly isTree?: boolean
  /** The plain value for one that was assigned, which may hold drafts. */
  resultFor(assigned: unknown): unknown
}

/** For drafts to which only plain values were assigned. */
export const AS_A_TREE: Finishing = { isTree: true, resultFor: (assigned) => assigned }

/** One walk from drafts to plain values. */
export interface Pass extends Finishing {
  /** What stands for a value that was assigned, if it is not its own result. */
  partFor(assigned: unknown): Settleable | undefined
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
