import type { Link } from './links.js'

/** One tree of drafts, from the first read to the result. Each user of the kernel gives its rules as one. */
export interface Session<Draft> {
  /** Whether the recipe has ended. Its drafts then throw on any use. */
  readonly isOver: boolean
  /** The loans that have been assigned, by their containers. */
  loans?: Map<unknown, Loan>
  /** A draft of a value in the source, found in a slot of `parent`, if this session drafts its sort. */
  open(value: object, parent: Draft, slot: unknown): Draft | undefined
  /** The link for a value that is being assigned, if it needs one. */
  linkFor(value: unknown): Link<Draft> | undefined
  /** What a read gives for an object that was assigned to a slot of `parent`. */
  readAssigned(value: object, parent: Draft, slot: unknown): unknown
  /** A plain value for a draft as it is now, which later writes leave alone. */
  snapshotOf(draft: Draft): object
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

/** Compiled code may read a draft's parts, or keep them in a new container, without drafting them. It borrows them. */
export interface Borrower {
  /** Drafts what it has borrowed, since the slots are about to change, or other code is about to look. */
  recall(): void
}

/** A new container that holds borrowed parts. */
export interface Loan extends Borrower {
  /** Gives it the results that it would have had if it had held drafts. */
  settle(pass: Finishing): void
}

/** For drafts to which only plain values were assigned. */
export const AS_A_TREE: Finishing = { isTree: true, resultFor: (assigned) => assigned }
