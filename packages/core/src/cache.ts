const CAPACITY = 8192

let tables: Map<unknown, unknown>[] = []
let entries = 0

/**
 * Stores a value in a cache. All caches share one budget and are emptied together when it runs out, so that a
 * flood of distinct keys cannot leak, and a hit costs no bookkeeping.
 */
export function remember<Key, Value>(table: Map<Key, Value>, key: Key, value: Value): Value {
  if (++entries > CAPACITY) {
    for (const full of tables) full.clear()
    tables = []
    entries = 1
  }
  if (!table.size) tables.push(table)
  table.set(key, value)
  return value
}
