// Between a collection of any class and the built-in Map of entries that its draft works on.

import {
  builtInEntries,
  type Change,
  type Collection,
  copiesItself,
  defineField,
  inClassOf,
  isSame,
  MISS,
  withChanges,
} from '@refracto/core'
import { isReference } from '@refracto/kernel'
import { heldIn } from './contents.js'
import { type CarefulSession, refuse } from './rules.js'

export type Entries = Map<unknown, unknown>

/** Whether it is a Map or a Set of this realm, and of no other class. */
export function isSimpleCollection(collection: Collection): boolean {
  return Reflect.getPrototypeOf(collection) === (collection.get ? Map : Set).prototype
}

export function entriesIn(collection: Collection): Entries {
  return new Map(keepsContentsElsewhere(collection) ? collection.entries() : builtInEntries(collection))
}

/** The class that overrides a member, if one does. Each realm's Map.prototype and Set.prototype hold their tag. */
function overriderOf(collection: Collection, name: string): object | undefined {
  let owner = Reflect.getPrototypeOf(collection)
  while (owner && !Object.hasOwn(owner, name)) owner = Reflect.getPrototypeOf(owner)
  return owner && !heldIn(owner, Symbol.toStringTag) ? owner : undefined
}

/** An imitation, or a subclass with a size of its own, such as an immer draft. */
function keepsContentsElsewhere(collection: Collection): boolean {
  return !builtInEntries(collection) || !!overriderOf(collection, 'size')
}

/**
 * Asks a subclass that has its own idea of keys, such as one that ignores case, or returns MISS. The method runs on
 * `entries`, which are dressed for the while in the class and in drafts of its fields.
 */
export function askSubclass(
  origin: Collection,
  entries: Entries,
  name: 'has' | 'get',
  key: unknown,
  session: CarefulSession,
): unknown {
  const overrider = overriderOf(origin, name)
  if (!overrider || copiesItself(origin) || keepsContentsElsewhere(origin)) return MISS
  const dressed = origin.get ? entries : new Set(entries.keys())
  const [undressed, fields] = [Reflect.getPrototypeOf(dressed), Reflect.ownKeys(origin)]
  for (const field of fields) {
    const value = heldIn(origin, field)
    defineField(dressed, field, isReference(value) ? session.open(value).standIn : value)
  }
  try {
    return Reflect.apply(
      heldIn(overrider, name) as Function,
      Object.setPrototypeOf(dressed, Reflect.getPrototypeOf(origin)),
      [key],
    )
  } finally {
    for (const field of fields) Reflect.deleteProperty(dressed, field)
    Object.setPrototypeOf(dressed, undressed)
  }
}

/** A collection of the origin's class that holds `entries`. */
export function withEntries(origin: Collection, entries: Entries, session: CarefulSession): Collection {
  const contents = origin.get ? entries : new Set(entries.keys())
  if (isSimpleCollection(origin)) return contents
  const before = entriesIn(origin)
  const written = [...entries].filter(([key, value]) => !before.has(key) || !isSame(before.get(key), value))
  if (copiesItself(origin)) {
    const deleted = [...before.keys()].filter((key) => !entries.has(key)).map((key): Change => [key, MISS])
    return withChanges(origin, [...deleted, ...written], 'draft') as Collection
  }
  // A key must be found where it is put, and must not be another spelling of one that was there.
  const agrees = (among: Entries, key: unknown): boolean =>
    askSubclass(origin, among, 'has', key, session) !== !among.has(key)
  const isFaithful =
    !keepsContentsElsewhere(origin) && written.every(([key]) => agrees(before, key) && agrees(entries, key))
  return isFaithful ? inClassOf(origin, contents) : refuse(origin)
}
