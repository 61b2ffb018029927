// What looking up and copying mean, stated a second time, naively. It shares no code with core on purpose.

import { ForeignMap } from '../generators/data.js'

class ModelError extends Error {
  readonly code: string

  constructor(code: string) {
    super(code)
    this.code = code
  }
}

export function fail(code: string): never {
  throw new ModelError(code)
}

export const DELETE = Symbol('delete')
const COPY_WITH = Symbol.for('refracto.copyWith')

export type Pair = [key: unknown, value: unknown]

export function sortOf(value: unknown): 'array' | 'map' | 'set' | 'record' | 'primitive' {
  if (Object(value) !== value) return 'primitive'
  if (Array.isArray(value)) return 'array'
  if (value instanceof Map || value instanceof ForeignMap) return 'map'
  return value instanceof Set ? 'set' : 'record'
}

export function owns(value: unknown, key: unknown): boolean {
  return Reflect.ownKeys(value as object).includes(typeof key === 'symbol' ? key : String(key))
}

export function hasField(value: unknown, key: unknown): boolean {
  return (
    owns(value, key) || (!owns(Object.prototype, key) && Reflect.has(value as object, key as PropertyKey))
  )
}

export function field(value: unknown, key: unknown): unknown {
  return hasField(value, key) ? Reflect.get(value as object, key as PropertyKey) : undefined
}

export function elements(value: unknown): Pair[] {
  if (Array.isArray(value)) return [...value.entries()].filter(([index]) => owns(value, index))
  if (value instanceof Map || value instanceof Set || value instanceof ForeignMap) return [...value.entries()]
  return sortOf(value) === 'record' ? Object.entries(value as object) : fail('wrong-shape')
}

function changePairs(pairs: Pair[], changes: Pair[]): Pair[] {
  const added = changes.filter(([key]) => !new Map(pairs).has(key))
  const changed = new Map(changes)
  const kept = pairs.map(([key, value]): Pair => [key, changed.has(key) ? changed.get(key) : value])
  return [...kept, ...added].filter(([, value]) => value !== DELETE)
}

function changeArray(array: unknown[], changes: Pair[]): unknown[] {
  const HOLE = Symbol('hole')
  if (changes.some(([key]) => key === 'length' || !owns(array, key))) fail('wrong-shape')
  const slots = Array.from(array, (element, index): Pair => [
    String(index),
    owns(array, index) ? element : HOLE,
  ])
  const copy = changePairs(slots, spelt(changes)).map(([, element]) => element)
  for (const [index, element] of copy.entries()) if (element === HOLE) Reflect.deleteProperty(copy, index)
  return copy
}

function changeRecord(record: object, changes: Pair[]): object {
  if (record instanceof Date || ArrayBuffer.isView(record)) fail('uncopyable')
  const inherited = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(record) ?? {})
  const isAccessor = (key: unknown): boolean =>
    hasField(record, key) && !owns(record, key) && !!inherited[String(key)]?.get
  if (changes.some(([key]) => isAccessor(key))) fail('uncopyable')
  const fields = Reflect.ownKeys(record).map((key): Pair => [key, Reflect.get(record, key)])
  return Object.fromEntries(changePairs(fields, spelt(changes)) as [PropertyKey, unknown][])
}

function spelt(changes: Pair[]): Pair[] {
  return changes.map(([key, value]) => [typeof key === 'number' ? String(key) : key, value])
}

function changeContents(source: object, changes: Pair[]): object {
  if (Array.isArray(source)) return changeArray(source, changes)
  if (source instanceof ForeignMap) fail('uncopyable')
  if (source instanceof Map) return new Map(changePairs(elements(source), changes))
  if (source instanceof Set)
    return new Set(changePairs(elements(source), changes).map(([, member]) => member))
  return changeRecord(source, changes)
}

/** A copy of `source` with the changes, or `source` if there are none. */
export function change(source: unknown, changes: Pair[]): unknown {
  const [first, ...others] = changes
  if (!first) return source
  const copyWith: unknown = Reflect.get(source as object, COPY_WITH)
  if (typeof copyWith === 'function') {
    return first[1] === DELETE ? fail('uncopyable') : change(copyWith.apply(source, first), others)
  }
  return Object.setPrototypeOf(changeContents(source as object, changes), Object.getPrototypeOf(source))
}
