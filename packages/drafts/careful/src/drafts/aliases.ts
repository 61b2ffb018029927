// A store, or a recipe around this one, lists an object under a Proxy of its own, and finds it by either.

import { type Collection, sortOf, unwrapped } from '@refracto/core'
import { isReference } from '@refracto/kernel'
import { refuse } from './rules.js'

/** Gives the alias under which a container lists an object, or else that object. */
export type AliasOf = (value: object) => unknown

const itself: AliasOf = (value) => value

function among(listed: Iterable<unknown>, otherwise: AliasOf): AliasOf {
  const aliases = new Map<unknown, unknown>()
  for (const alias of listed) if (isReference(alias)) aliases.set(unwrapped(alias), alias)
  return (value) => aliases.get(unwrapped(value)) ?? otherwise(value)
}

export function aliasesInArray(array: readonly unknown[]): AliasOf {
  return unwrapped(array) === array ? itself : among(Array.prototype.values.call(array), itself)
}

/** Where a store has a key by an alias that cannot be seen through, any answer but its own would be a guess. */
export function aliasesInCollection(collection: Collection): AliasOf {
  if (unwrapped(collection) === collection && sortOf(collection) !== 'collection') return itself
  return among(
    Array.from(collection.entries(), ([key]) => key),
    (key) => (collection.has(key) ? refuse(collection, 'the key as the store gives it out') : key),
  )
}
