// Most of what a recipe assigns, such as a response, holds no draft. Settling would note each of its objects, in case
// of cycles, which costs several times as much as looking. This search notes only a few.

import { draftBehind } from '@refracto/kernel'
import { forEachHeld } from '../drafts/contents.js'

/** Deeper than this, there may be a cycle, and the search gives up. */
const DEEPEST = 20

/** What has no more slots than this, at all depths, is cheaper to look into again than to note. */
const FEW_SLOTS = 32

/** The slots that were looked at, where a draft was found or the search gave up. */
const UNSURE = Infinity

export class DraftSearch {
  readonly #isDraft: (value: object) => boolean
  readonly #noted = new Map<object, number>()

  constructor(isDraft: (value: object) => boolean) {
    this.#isDraft = isDraft
  }

  mayFindIn(value: object): boolean {
    return this.#slotsIn(value, 0) === UNSURE
  }

  /** How many slots another look would take. */
  #slotsIn(value: object, depth: number): number {
    if (this.#isDraft(value) || depth > DEEPEST) return UNSURE
    // A draft of a recipe around this one is left for that.
    const known = draftBehind(value) ? 0 : this.#noted.get(value)
    if (known !== undefined) return known
    let inside = 0
    const own = forEachHeld(value, (held) => {
      if (inside !== UNSURE) inside += this.#slotsIn(held, depth + 1)
    })
    if (own + inside <= FEW_SLOTS) return own + inside
    const again = inside === UNSURE ? UNSURE : 0
    this.#noted.set(value, again)
    return again
  }
}
