// Compiled recipes hold *handles* where the text holds Proxies. A handle is a plain draft itself, or a `Borrowed`. Only
// the functions here are ever given one. Each also takes any other value, and then does what the text said.

import { DRAFT, type Fields } from '@refracto/core'
import { type Borrower, Draft, type Key } from '@refracto/kernel'

/** What a `Borrowed` has under the key that gives a Proxy's draft. One look then tells the two apart, and is faster than `instanceof`. */
const BORROWED = {}

/** A handle on what has not needed drafts so far. */
export abstract class Borrowed implements Borrower {
  constructor() {
    ;(this as object as Fields)[DRAFT] = BORROWED
  }

  /** What the text would have had in its place. */
  abstract get standIn(): object
  abstract get(key: unknown): unknown
  abstract recall(): void
  /** The draft to write to, if it stands for one. */
  abstract get draft(): Draft | undefined
}

export type Handle = Draft | Borrowed

/** The handle that a value is, or that is behind it. */
export function handleOf(value: unknown): Handle | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const behind = (value as Fields)[DRAFT]
  return behind === BORROWED ? (value as Borrowed) : draftFor(value, behind)
}

function draftFor(value: object, behind: unknown): Draft | undefined {
  if (behind === undefined) return value instanceof Draft ? value : undefined
  // What only wraps a Proxy has its key too.
  return behind instanceof Draft && behind.isPlain && behind.standIn === value ? behind : undefined
}

/**
 * `owner[key]`, which may be a handle.
 *
 * @example
 * const rows = get(state, 'rows')
 */
export function get(owner: unknown, key: unknown): unknown {
  if (typeof owner !== 'object' || owner === null) return (owner as Fields)[key as Key]
  const behind = (owner as Fields)[DRAFT]
  if (behind === BORROWED) return (owner as Borrowed).get(key)
  const draft = draftFor(owner, behind)
  return draft ? partOf(draft, key) : (owner as Fields)[key as Key]
}

/**
 * The usual Proxy for a handle, for code that was not compiled. Any other value is returned as it is.
 *
 * @example
 * audit(handOut(row))
 */
export function handOut(value: unknown): unknown {
  if (typeof value !== 'object') return value
  return value instanceof Draft || value instanceof Borrowed ? value.standIn : value
}

/** A key as a draft takes it: as a Proxy is told it, or as an index. An object is left for the engine to convert. */
export function keyFor(draft: Draft, key: unknown): Key | undefined {
  if (typeof key !== 'number') return typeof key === 'string' ? key : undefined
  // Its traps accept the slot of an element too.
  return draft.isArray && key >>> 0 === key ? ((key >>> 0) as never) : `${key}`
}

export function partOf(draft: Draft, key: unknown): unknown {
  const slot = keyFor(draft, key)
  return slot === undefined ? (draft.standIn as Fields)[key as Key] : draft.get(draft, slot, draft)
}
