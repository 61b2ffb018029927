// Through a Proxy, a method that moves elements would draft each of them. These move the copy and its links instead.

import type { Fields } from '@refracto/core'
import { type Draft, isReference, storedFor } from './draft.js'
import { ASSIGNED, Links } from './links.js'

export type ArrayMethod = (this: unknown, ...given: unknown[]) => unknown

export const BUILT_IN = Array.prototype as unknown as Record<PropertyKey, ArrayMethod | undefined>

export const callBuiltIn = (name: string, list: unknown, given: readonly unknown[]): unknown =>
  Reflect.apply(BUILT_IN[name] as ArrayMethod, list, given)

/** What an array's draft reads from. Its elements are fields too. */
export const elementsOf = (draft: Draft): unknown[] => draft.current as Fields & unknown[]

export function copiedElementsOf(draft: Draft): unknown[] {
  if (draft.current === draft.base) draft.current = draft.copyOf(draft.base)
  return elementsOf(draft)
}

/** Runs a built-in method on the copy, and on its links alike. `inserted` go between the other arguments. */
export function rearrange(
  draft: Draft,
  name: string,
  before: readonly unknown[],
  inserted: readonly unknown[] = [],
  after: readonly unknown[] = [],
): unknown {
  const links = inserted.map((value) => draft.session.linkFor(value))
  const stored = inserted.map((value, index) => storedFor(value, links[index]))
  const elements = copiedElementsOf(draft)
  if (draft.links || links.some(Boolean)) {
    const list = (draft.links ??= new Links()).list(elements.length)
    callBuiltIn(name, list, [...before, ...links, ...after])
  }
  return callBuiltIn(name, elements, [...before, ...stored, ...after])
}

/** Where `splice` starts in an array of this length, and how many elements it removes. */
export function spanOf(length: number, given: readonly unknown[]): [start: number, count: number] {
  const offset = Math.trunc(Number(given[0])) || 0
  const start = offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length)
  const count = given.length === 1 ? length : Math.trunc(Number(given[1])) || 0
  return [start, Math.max(0, Math.min(count, length - start))]
}

/** `Array.prototype.splice`. The elements that come out are drafts, unless `draftsRemoved` is false. */
export function splice(draft: Draft, given: readonly unknown[], draftsRemoved = true): unknown[] {
  const { session } = draft
  const { length } = elementsOf(draft)
  const [start, count] = spanOf(length, given)
  const links = draft.links?.list(length).slice(start, start + count)
  const removed = rearrange(draft, 'splice', [start, count], given.slice(2)) as unknown[]
  return removed.map((held, index) => {
    if (!isReference(held)) return held
    const link = links?.[index] ?? (draftsRemoved ? session.open(held, draft, undefined) : undefined)
    return link === ASSIGNED ? session.readAssigned(held, draft, undefined) : (link?.standIn ?? held)
  })
}
