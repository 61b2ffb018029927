import type { LinkedChain, Operation } from '@refracto/core'

/** What a program is made for: one operation, on a shape's steps from `start` on. */
export interface Task {
  /** Any chain of the shape. A program must not keep it, or those of its steps that hold the user's values. */
  readonly chain: LinkedChain
  readonly operation: Operation
  readonly start: number
}

export const isRead = (operation: Operation): boolean => operation === 'first' || operation === 'collect'
