import { CACHE_CAPACITY, LONGEST_CACHED_KEY } from './limits.js'

/** The table of each entry. */
const tables: Map<unknown, unknown>[] = []

/**
 * Stores a value in a cache. All caches share one budget and are emptied together when it runs out, so that a
 * flood of distinct keys cannot leak, and a hit costs no bookkeeping.
 */
export function remember<Key, Value>(table: Map<Key, Value>, key: Key, value: Value): Value {
  if (typeof key === 'string' && key.length > LONGEST_CACHED_KEY) return value
  if (tables.length === CACHE_CAPACITY) for (const full of tables.splice(0)) full.clear()
  tables.push(table)
  table.set(key, value)
  return value
}
