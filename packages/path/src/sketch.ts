import { classNameOf, isObject, isPlain, printField, sortOf } from '@refracto/core'

/** More items than fit in a table's cell. */
const MOST_ITEMS = 12
const LONGEST_TEXT = 80

function take<Item>(items: Iterable<Item>): Item[] {
  const taken: Item[] = []
  for (const item of items) if (taken.push(item) === MOST_ITEMS) break
  return taken
}

function outline(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_TEXT))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
  if (value instanceof Date) return `Date ${value.toJSON()}`
  const inner = (item: unknown): string => outline(item, depth - 1)
  const list = (size: number, items: () => string[]): string =>
    !size ? '' : depth ? [...items(), ...(size > MOST_ITEMS ? ['...'] : [])].join(', ') : '...'
  if (Array.isArray(value)) return `[${list(value.length, () => take(value).map(inner))}]`
  const name = isPlain(value) ? '' : `${classNameOf(value)} `.trimStart()
  const sort = sortOf(value)
  if (sort === 'map' || sort === 'set' || sort === 'collection') {
    const entries = take((value as unknown as ReadonlyMap<unknown, unknown>).entries())
    const show = (entry: [unknown, unknown]): string =>
      sort === 'set' ? inner(entry[0]) : entry.map(inner).join(' => ')
    return `${name}{${list(Number(value.size ?? entries.length), () => entries.map(show))}}`
  }
  const keys = Object.keys(value)
  return `${name}{${list(keys.length, () => take(keys).map((key) => `${printField(key)}: ${inner(value[key])}`))}}`
}

/** The start of a list of values, in one line. */
export function sketch(values: readonly unknown[]): string {
  try {
    return take(values)
      .map((value) => outline(value, 2))
      .join(', ')
  } catch {
    // A getter, or a revoked Proxy.
    return 'a value that throws when it is read'
  }
}
