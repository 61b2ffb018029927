// The methods that an array's draft has in place of the built-in ones, which would draft each element that they pass.

import type { Fields } from '@refracto/core'
import {
  type ArrayMethod,
  ASSIGNED,
  BUILT_IN,
  callBuiltIn,
  type Draft,
  draftedElementsOf,
  elementsOf,
  methodOnDrafts,
  MOST_ARGUMENTS,
  rearrange,
  spanOf,
  splice,
  sort,
} from '@refracto/kernel'
import { ImmerDraft } from './draft.js'
import { draftOf } from './recognise.js'

type Method = (draft: ImmerDraft, given: unknown[], name: string) => unknown
type Test = (element: unknown, index: number, list: unknown[]) => unknown

/** Tells the draft that its elements are about to move, and that those from `first` on then count as assigned. */
function moving(draft: ImmerDraft, first = Infinity, inserted: readonly unknown[] = []): ImmerDraft {
  draft.recall()
  draft.touch()
  draft.firstMoved = Math.min(first, draft.firstMoved ?? first)
  for (const link of inserted.map(draftOf)) if (link instanceof ImmerDraft) link.wasAssigned = true
  return draft
}

function spliced(draft: ImmerDraft, given: unknown[]): unknown[] {
  const [start, count] = spanOf(elementsOf(draft).length, given)
  const inserted = given.slice(2)
  if (count !== inserted.length) return splice(moving(draft, start, inserted), given)
  // It may put back what it takes out, which is no change.
  const removed = callBuiltIn('slice', draft.standIn, [start, start + count]) as unknown[]
  inserted.forEach((value, offset) => draft.assign(start + offset, value))
  return removed
}

/** `first` is the first element that counts as assigned afterwards. */
const shiftsFrom = (first: number): Record<string, Method> => ({
  shift: (draft) => (elementsOf(draft).length ? splice(moving(draft, first), [0, 1])[0] : undefined),
  unshift(draft, given) {
    if (given.length) splice(moving(draft, first, given), [0, 0, ...given])
    return elementsOf(draft).length
  },
})

/**
 * The methods that most often go through a long array, with no trap on the way. `isOptedIn` says that their callbacks
 * are shown the elements themselves.
 */
function walk(draft: ImmerDraft, [test, self]: unknown[], name: string, isOptedIn?: boolean): unknown {
  // The built-in method has the words for it.
  if (typeof test !== 'function') return callBuiltIn(name, [], [test])
  const isSearch = name.startsWith('find')
  const list = isOptedIn ? undrafted(draft) : (draft.standIn as unknown[])
  const { length } = list
  const all: unknown[] = name === 'map' ? Array(length) : []
  for (let index = 0; index < length; index++) {
    const held = isOptedIn ? list[index] : draft.current[index]
    if (held === undefined && !isSearch && !(index in list)) continue
    const element = isOptedIn ? held : draft.read(index, held)
    const answer = (test as Test).call(self, element, index, list)
    if (name === 'map') all[index] = answer
    else if (answer) {
      const found = isOptedIn ? draft.read(index, draft.current[index]) : element
      if (isSearch) return name === 'find' ? found : index
      all.push(found)
    }
  }
  return name === 'find' ? undefined : isSearch ? -1 : all
}

const walkUndrafted: Method = (draft, given, name) => walk(draft, given, name, true)

const ITERATOR: object = /* @__PURE__ */ (() => Object.getPrototypeOf(Object.getPrototypeOf([].values())))()

/** Like the built-in iterator, it asks for the length at each turn. */
function values(draft: ImmerDraft): Iterator<unknown> {
  const iterator: Iterator<unknown> = Object.create(ITERATOR)
  let index = 0
  iterator.next = () => {
    draft.assertOpen()
    const done = index >= elementsOf(draft).length
    const value = done ? undefined : draft.read(index, draft.current[index])
    index += done ? Infinity : 1
    return { value, done } as IteratorResult<unknown>
  }
  return iterator
}

const concat: Method = (draft, given) => {
  let all = draftedElementsOf(draft)
  for (let offset = 0; offset < given.length; offset += MOST_ARGUMENTS)
    all = all.concat(...given.slice(offset, offset + MOST_ARGUMENTS))
  return all
}

/** The elements themselves, but for those that have drafts already. */
function undrafted(draft: ImmerDraft): unknown[] {
  const list = draft.links ? Array.prototype.slice.call(draft.current) : elementsOf(draft)
  draft.links?.forEach((link, index) => link !== ASSIGNED && (list[index as number] = link.standIn))
  return list
}

const onUndrafted: Method = (draft, given, name) => callBuiltIn(name, undrafted(draft), given)

function reorder(draft: ImmerDraft, given: unknown[], name: string): object {
  if (elementsOf(draft).length < 2) return draft.standIn
  if (name === 'sort') sort(moving(draft), undrafted(draft), given)
  else rearrange(moving(draft), name, [])
  return draft.standIn
}

/** These show the elements themselves to callbacks, and draft only what they select. */
const OPT_IN: Record<string, Method> = {
  find: walkUndrafted,
  filter: walkUndrafted,
  sort: reorder,
  reverse: reorder,
  findLast(draft, given) {
    const index = onUndrafted(draft, given, 'findLastIndex') as number
    return index < 0 ? undefined : draft.read(index, draft.heldAt(index))
  },
}

const ONLY_READ =
  'concat every findIndex findLastIndex flat includes indexOf join lastIndexOf some toLocaleString toString'

/** Each method, by the built-in one that it stands for. So what a subclass overrides stays its own. */
function byBuiltIn(methods: Record<string, Method>): Map<unknown, ArrayMethod> {
  const applies = (draft: Draft): draft is ImmerDraft =>
    draft instanceof ImmerDraft && draft.origin.constructor === Array
  const known = Object.entries(methods).filter(([name]) => BUILT_IN[name])
  return new Map(known.map(([name, method]) => [BUILT_IN[name], methodOnDrafts(name, method, applies)]))
}

const READS: Record<string, Method> = { concat, filter: walk, find: walk, findIndex: walk, map: walk, values }

/** Nothing can tell these from the built-in ones, but that moves give other patches. */
const reads = /* @__PURE__ */ byBuiltIn(READS)
const readsAndMoves = /* @__PURE__ */ (() => byBuiltIn({ ...READS, splice: spliced, ...shiftsFrom(0) }))()
let optedIn: Map<unknown, ArrayMethod> | undefined

/** Whether `enableArrayMethods` has been called. */
export const hasArrayMethods = (): boolean => !!optedIn

/** What a draft gives for a member that its array inherits. Patches need to see each element that moves. */
export function methodFor(inherited: unknown, isRecording: boolean): unknown {
  return optedIn?.get(inherited) ?? (isRecording ? reads : readsAndMoves).get(inherited) ?? inherited
}

/**
 * Whether an assigned element is one of the source's that was taken out undrafted and put back, as in
 * `list.push(list.concat()[0])`. Changing that would change the source.
 */
export function isPutBack(draft: ImmerDraft, element: object): boolean {
  if (!optedIn || draft.firstMoved === undefined) return false
  return (draft.originals ??= new Set(draft.origin as Fields & unknown[])).has(element)
}

/**
 * Makes searching and sorting a long array several times faster, in every recipe from now on. The callbacks of `find`,
 * `filter`, `some`, `sort` and their kin are then given the elements themselves, and must not change them. So are the
 * callers of `concat` and `flat`.
 *
 * @example
 * enableArrayMethods()
 */
export function enableArrayMethods(): void {
  const readers = ONLY_READ.split(' ').map((name) => [name, onUndrafted] as const)
  optedIn ??= byBuiltIn({
    ...shiftsFrom(Infinity),
    ...OPT_IN,
    ...Object.fromEntries(readers),
  })
}
