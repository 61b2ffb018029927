import type { LinkedChain, Operation } from '@refracto/core'

/** What a program is made for: one operation, on the steps to a place, from `start` on. */
export interface Task {
  /** Any chain of the place. A program must not keep it, since its holes are the user's. */
  readonly chain: LinkedChain
  readonly operation: Operation
  readonly start: number
}
