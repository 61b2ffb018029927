// A step such as `pick` builds a new focus on every read. To React, that is a change, and so a reason to read again.

import { sortOf } from '@refracto/core'

/** What is built is seldom deeper, and a cycle must end somewhere. Beyond it, a value counts as changed. */
const DEEPEST = 100

/** All that a built value holds, in order, or nothing if that cannot be seen. */
function contentsOf(value: unknown): unknown[] | undefined {
  if (value instanceof Date) return [value.getTime()]
  const sort = sortOf(value)
  if (sort === 'array' || sort === 'set') return [...(value as Iterable<unknown>)]
  if (sort === 'map') return [...(value as Map<unknown, unknown>)].flat()
  if (sort !== 'plain') return undefined
  return Reflect.ownKeys(value as object).flatMap((key) => [key, Reflect.get(value as object, key)])
}

/**
 * Whether `old` can stand for `value`. `again` is a second reading of the same source: what is the same object in
 * both is the source's own, and must be the same in `old`. The rest was built, and need only hold the same.
 */
function canStandFor(old: unknown, value: unknown, again: unknown, depth: number): boolean {
  if (Object.is(old, value)) return true
  if (Object.is(value, again) || sortOf(old) !== sortOf(value) || depth > DEEPEST) return false
  const [olds, values, agains] = [old, value, again].map(contentsOf)
  if (!olds || !values || olds.length !== values.length) return false
  return values.every((part, index) => canStandFor(olds[index], part, agains?.[index], depth + 1))
}

/** `read`, but giving the same value as last time until what that holds changes. */
export function stabilised<S, A>(read: (source: S) => A): (source: S) => A {
  let last: { readonly source: S; readonly value: A } | undefined
  return (source) => {
    if (last && Object.is(source, last.source)) return last.value
    const value = read(source)
    const old = last?.value
    const isKept = !!last && (Object.is(old, value) || canStandFor(old, value, read(source), 0))
    last = { source, value: isKept ? (old as A) : value }
    return last.value
  }
}
