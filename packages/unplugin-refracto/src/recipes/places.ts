// Where a recipe reads and writes, as far as its text shows.

import type { Code } from '@refracto/codegen'

/** A field's name, or code for any other key, which never changes. */
export type Key = string | Code

/** A way into the draft. With a `from`, it starts at an element that a search is looking at, and not at the root. */
export interface Place {
  readonly from?: { readonly element: Code; readonly keys: readonly Key[] }
  readonly keys: readonly Key[]
}

/** The keys that lead to a place from the root. */
export const keysFromRoot = ({ from, keys }: Place): readonly Key[] => [...(from?.keys ?? []), ...keys]

const mayBeEqual = (one: Key, other: Key): boolean =>
  typeof one !== 'string' || typeof other !== 'string' || one === other

/** Whether `inner` may be `outer`, or lie inside it. */
export function mayHold(outer: readonly Key[], inner: readonly Key[]): boolean {
  return outer.length <= inner.length && outer.every((key, depth) => mayBeEqual(key, inner[depth] as Key))
}

/** A write that may have happened. */
export interface Written {
  readonly keys: readonly Key[]
  /** Whether it added an element, and so replaced nothing. */
  readonly isPush: boolean
  /** Whether the value is an object that the recipe wrote out, which nothing else can hold. */
  readonly isFresh: boolean
  /** A variable that has the value once it has been written, unless that is surely no object. */
  readonly value: Code | undefined
}
