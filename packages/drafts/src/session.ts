import type { Link } from './links.js'

/** One tree of drafts, from the first read to the result. It is the policy that each user of the kernel gives it. */
export interface Session<Draft> {
  /** Once it is, its drafts throw. */
  readonly isOver: boolean
  /** A draft of a value in the source, found in a slot of `parent`, if this session drafts its sort. */
  open(value: object, parent: Draft, slot: unknown): Draft | undefined
  /** The link for a value that is being assigned, if it needs one. */
  linkFor(value: unknown): Link<Draft> | undefined
  /** What a read gives for an object that was assigned to a slot of `parent`. */
  readAssigned(value: object, parent: Draft, slot: unknown): unknown
  /** A plain value for a draft as it is now, which later writes leave alone. */
  snapshotOf(draft: Draft): object
}
