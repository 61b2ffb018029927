// Through a Proxy, a method that moves elements would draft each of them. These move the copy and its links instead.

import { copyElements, type Fields } from '@refracto/core'
import { type Draft, draftBehind, isReference, storedFor } from './draft.js'
import { ASSIGNED, Links } from './links.js'

export type ArrayMethod = (this: unknown, ...given: unknown[]) => unknown

export const BUILT_IN = Array.prototype as unknown as Record<PropertyKey, ArrayMethod | undefined>

export const callBuiltIn = (name: string, list: unknown, given: readonly unknown[]): unknown =>
  Reflect.apply(BUILT_IN[name] as ArrayMethod, list, given)

/** An array's method that is `method` on a draft for which `applies` holds, and the built-in one on anything else. */
export function methodOnDrafts<Drafted extends Draft>(
  name: string,
  method: (draft: Drafted, given: unknown[], name: string) => unknown,
  applies: (draft: Draft) => draft is Drafted,
): ArrayMethod {
  return function (...given) {
    const draft = draftBehind(this)
    if (!draft?.isArray || !applies(draft)) return callBuiltIn(name, this, given)
    draft.assertOpen()
    return method(draft, given, name)
  }
}

/** A caller's arguments are on the stack already, so they are passed on no more than this many at a time. */
export const MOST_ARGUMENTS = 2000

/** What an array's draft reads from. Its elements are fields too. */
export const elementsOf = (draft: Draft): unknown[] => draft.current as Fields & unknown[]

/** The elements as they are handed out. */
export const draftedElementsOf = (draft: Draft): unknown[] =>
  (draft.origin.constructor === Array ? elementsOf(draft) : copyElements(elementsOf(draft))).map(
    (held, index) => draft.read(index, held),
  )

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
  if (draft.current === draft.base) draft.current = draft.copyOf(draft.base)
  const elements = elementsOf(draft)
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

/** `Array.prototype.splice`. The elements that come out are drafts. */
export function splice(draft: Draft, given: readonly unknown[]): unknown[] {
  const { session } = draft
  const { length } = elementsOf(draft)
  const [start, count] = spanOf(length, given)
  const links = draft.links?.list(length).slice(start, start + count)
  const put = (offset: number, removing: number): unknown =>
    rearrange(
      draft,
      'splice',
      [start + offset, removing],
      given.slice(offset + 2, offset + 2 + MOST_ARGUMENTS),
    )
  const removed = put(0, count) as unknown[]
  for (let offset = MOST_ARGUMENTS; offset + 2 < given.length; offset += MOST_ARGUMENTS) put(offset, 0)
  return removed.map((held, index) => {
    if (!isReference(held)) return held
    const link = links?.[index] ?? session.open(held, draft, undefined)
    return link === ASSIGNED ? session.readAssigned(held, draft, undefined) : (link?.standIn ?? held)
  })
}

/** `Array.prototype.sort`, whose comparison sees `shown`: the elements, of which any may be drafted. */
export function sort(draft: Draft, shown: unknown[], given: readonly unknown[]): void {
  if (callBuiltIn('sort', shown, given) === elementsOf(draft)) return
  const assigned = new Set<unknown>()
  draft.links?.forEach((link, slot) => link === ASSIGNED && assigned.add(draft.heldAt(slot)))
  // Emptying first leaves the holes at the end, where sorting puts them.
  rearrange(draft, 'splice', [0])
  shown.forEach((value, index) => {
    const link = draft.session.linkFor(value)
    draft.store(index, storedFor(value, link))
    if (link !== ASSIGNED || assigned.has(value)) draft.link(index, link)
  })
  elementsOf(draft).length = shown.length
}
