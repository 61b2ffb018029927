// What the drafts of Maps and of Sets have in common.

import type { Fields } from '@refracto/core'
import type { ImmerDraft } from './draft.js'

const keysOf = (collection: Fields): Iterable<unknown> => (collection as Fields & Set<unknown>).keys()

/** What `f` gives for each key. Like a built-in iterator, it can go on after a loop has broken off. */
export function eachKey<Result>(
  draft: ImmerDraft,
  f: (key: unknown) => Result,
): Generator<Result, undefined> {
  draft.assertOpen()
  return Object.assign(walk(draft, f), UNCLOSABLE)
}

const UNCLOSABLE: object = { return: undefined }

/** It shows changes made on the way, so it moves to the copy once there is one. */
function* walk<Result>(draft: ImmerDraft, f: (key: unknown) => Result): Generator<Result, undefined> {
  const { current } = draft
  let count = 0
  for (const key of keysOf(current)) {
    if (draft.current !== current) break
    count++
    yield f(key)
  }
  if (draft.current === current) return
  const passed = new Set(Array.from(keysOf(current)).slice(0, count))
  for (const key of keysOf(draft.current)) if (!passed.delete(key)) yield f(key)
}
