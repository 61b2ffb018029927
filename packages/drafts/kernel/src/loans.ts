// Compiled code may read a draft's parts, or keep them in a new container, without drafting them. It borrows them.

import type { Finishing } from './session.js'

export interface Borrower {
  /** Drafts what it has borrowed, since the slots are about to change, or other code is about to look. */
  recall(): void
}

/** A new container that holds borrowed parts. */
export interface Loan extends Borrower {
  /** Gives it the results that it would have had if it had held drafts. */
  settle(pass: Finishing): void
}
