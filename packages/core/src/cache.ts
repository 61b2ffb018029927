import { CACHE_CAPACITY, LONGEST_CACHED_KEY } from './limits.js'

/** The table of each entry. */
const tables: Map<unknown, object>[] = []

export const isTooLongToCache = (key: unknown): boolean =>
  typeof key === 'string' && key.length > LONGEST_CACHED_KEY

/** Empties every cache, the tree of templates among them. Optics that exist keep their templates, and go on working. */
export function emptyCaches(): void {
  for (const table of tables.splice(0)) table.clear()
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
