import { isPlain, isPlainArray } from '@refracto/core'
import { AS_A_TREE, Draft, isReference, type Session } from '@refracto/kernel'

const open = (value: object): Draft | undefined =>
  isPlainArray(value) || isPlain(value) ? new Draft(session, value) : undefined

/** The engine drafts plain objects and arrays. Its drafts never escape, so one session serves every write. */
const session: Session<Draft> = {
  isOver: false,
  open,
  linkFor: () => undefined,
  readAssigned: (value) => value,
  snapshotOf: (draft) => plain(draft) as object,
}

/** A draft of the value, if it can have one and is not one already. */
export function drafted(value: unknown): unknown {
  return (isReference(value) && !(value instanceof Draft) && open(value)) || value
}

/** What a callback may see. A draft goes on from that value, and copies again before it next writes. */
export function plain(value: unknown): unknown {
  if (!(value instanceof Draft)) return value
  value.finish(AS_A_TREE)
  value.links = undefined
  return (value.current = value.base = value.result)
}
