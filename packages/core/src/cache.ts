import { CACHE_CAPACITY, LONGEST_CACHED_KEY } from './limits.js'

/** The table of each entry. */
const tables: Map<unknown, object>[] = []

/** Values that hold what cannot be had again, and so stay in their tables. */
export const pinned: WeakSet<object> = new WeakSet()

export const isTooLongToCache = (key: unknown): boolean =>
  typeof key === 'string' && key.length > LONGEST_CACHED_KEY

/** Empties every cache, the tree of places among them. Optics that exist keep their places, and go on working. */
export function emptyCaches(): void {
  for (const table of new Set(tables.splice(0))) {
    for (const [key, value] of table) if (!pinned.has(value)) table.delete(key)
  }
}

/**
 * Stores a value in a cache. All caches share one budget and are emptied together when it runs out, so that a
 * flood of distinct keys cannot leak, and a hit costs no bookkeeping.
 */
export function remember<Key, Value extends object>(table: Map<Key, Value>, key: Key, value: Value): Value {
  if (isTooLongToCache(key)) return value
  if (tables.length === CACHE_CAPACITY) emptyCaches()
  tables.push(table)
  table.set(key, value)
  return value
}
