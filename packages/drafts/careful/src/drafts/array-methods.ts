// The methods of an array's draft. Those that compare elements, or move many, are our own. The others are the
// built-in ones, which work through the Proxy.

import { copiesItself, type Fields } from '@refracto/core'
import {
  type ArrayMethod,
  ASSIGNED,
  BUILT_IN,
  callBuiltIn,
  type Draft,
  draftedElementsOf,
  elementsOf,
  isReference,
  type Key,
  methodOnDrafts,
  rearrange,
  sort,
  splice,
  storedFor,
} from '@refracto/kernel'
import { aliasesInArray, type AliasOf } from './aliases.js'
import { refuse } from './rules.js'

const SEARCHES = ['includes', 'indexOf', 'lastIndexOf']
const MOVES = ['copyWithin', 'fill', 'reverse', 'shift', 'sort', 'splice', 'unshift']

const isFound = (answer: unknown): boolean => answer !== -1 && answer !== false

const aliasesByDraft = /* @__PURE__ */ new WeakMap<Draft, AliasOf>()

function aliasIn(draft: Draft, value: object): unknown {
  const aliasOf = aliasesByDraft.get(draft) ?? aliasesInArray(draft.origin as never)
  aliasesByDraft.set(draft, aliasOf)
  return aliasOf(value)
}

/** An element is found by its draft, by another draft of the same object, or by the object itself. */
function search(draft: Draft, [wanted, ...from]: unknown[], name: string): unknown {
  const elements = elementsOf(draft)
  const link = draft.session.linkFor(wanted)
  if (link && link !== ASSIGNED && draft.links) {
    const found = callBuiltIn(name, draft.links.list(elements.length), [link, ...from])
    if (isFound(found)) return found
  }
  const stored = storedFor(wanted, link)
  const found = callBuiltIn(name, elements, [stored, ...from])
  if (isFound(found) || !isReference(stored)) return found
  const alias = aliasIn(draft, stored)
  return alias === stored ? found : callBuiltIn(name, elements, [alias, ...from])
}

function move(draft: Draft, given: unknown[], name: string): unknown {
  if (name === 'splice') return splice(draft, given)
  if (name === 'shift') return splice(draft, [0, 1])[0]
  if (name === 'unshift') return splice(draft, [0, 0, ...given]) && elementsOf(draft).length
  if (name === 'sort') sort(draft, draftedElementsOf(draft), given)
  else if (name === 'fill') rearrange(draft, name, [], [given[0]], given.slice(1))
  else {
    // An element that is copied is then in two places, and must be one draft there.
    if (name === 'copyWithin') draftedElementsOf(draft)
    rearrange(draft, name, given)
  }
  return draft.standIn
}

/** A class that copies itself must be told of each change, as the built-in moves do. */
const ownMethod = (name: string): ArrayMethod =>
  SEARCHES.includes(name)
    ? methodOnDrafts(name, search, (draft): draft is Draft => draft.isArray)
    : methodOnDrafts(name, move, (draft): draft is Draft => !copiesItself(draft.base))

const OWN_METHODS = /* @__PURE__ */ (() =>
  new Map([...SEARCHES, ...MOVES].map((name) => [name, ownMethod(name)])))()

/**
 * A method comes from the array's class, and never from the array itself: a store's Proxy would give one that
 * works on the source.
 */
export function methodOfArray(array: Fields, key: Key): unknown {
  if (typeof key === 'symbol') return key === Symbol.iterator && BUILT_IN[key]
  let owner = Reflect.getPrototypeOf(array)
  // Each realm's Array.prototype is itself an array.
  while (owner && !Array.isArray(owner) && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner)
  if (owner && !Array.isArray(owner)) return Object.getOwnPropertyDescriptor(owner, key)?.value
  if (key === 'constructor') return (owner as Fields | null)?.constructor
  if (Object.hasOwn(BUILT_IN, key)) return OWN_METHODS.get(key) ?? BUILT_IN[key]
  const isStores = !(key in BUILT_IN) && !Object.hasOwn(array, key) && typeof array[key] === 'function'
  return isStores && (() => refuse(array, `one of an array's own methods, and not ${key}`))
}
