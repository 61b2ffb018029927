// Copying a plain object. Every way here gives what `{ ...source }` gives; they differ only in speed.
//
// In V8, a spread that has met up to four shapes of object copies as memcpy does, and one that has met more goes key
// by key, twenty times slower. `Object.assign` is no way out: it turns an object of over 16 keys into a hash table.

import { copiesOf } from '../copies.js'
import { type Fields, isIndex } from './fields.js'
import { ignoresShapes, prefersAssign } from './runtime.js'
import { isPlain } from './sort.js'
import { spread } from './spread-site.js'

/** The shapes that a step has copied, by their hashes. */
export type Shapes = Set<number>

export type Spread = typeof spread

const spreads: Spread[] = /* @__PURE__ */ copiesOf(64, spread)

/** Those that no shape is sent to. Each is for one hot step, whose records it keeps apart from all others. */
export const spareSpreads: Spread[] = /* @__PURE__ */ copiesOf(16, spread)

/** A spread is fast for this many. */
const MOST_SHAPES = 4

/** Going no further keeps a large record cheap to hash, and at one spread as it grows. */
const WIDEST_HASHED = 128

/** Objects with the same keys get the same hash. Others may too, which costs only time. */
function hashOf(source: Fields): number {
  let hash = 0
  let width = 0
  for (const key in source) {
    if (++width > WIDEST_HASHED) break
    hash = (hash * 31 + key.length) & 0xffffff
  }
  return hash
}

/**
 * Copies a plain object, in which `key` is about to change, by one of many spreads, so that each meets few shapes.
 * For any other object it returns false.
 */
export function copyByShape(source: Fields, key: unknown, seen?: Shapes): Fields | false {
  // Assigning would run the __proto__ setter, and it fails on a name that a frozen Object.prototype has.
  if (prefersAssign && isPlain(source) && !Object.hasOwn(source, '__proto__')) {
    try {
      return Object.assign({}, source)
    } catch {}
  }
  // Listing indices as keys would take far longer than copying them.
  const hash = ignoresShapes || isIndex(key) ? 0 : hashOf(source)
  if (seen && seen.size <= MOST_SHAPES) seen.add(hash)
  return (spreads[hash & 63] as Spread)(source)
}

/** A step is trusted to meet one shape after so many copies, and from then on is checked at one copy in so many. */
const COPIES_BEFORE_TRUST = 8

/** `copyByShape` for one step. Hashing costs more than copying, so while the step meets only one shape, it is mostly skipped. */
export function copierFor(key: unknown, seen: Shapes): Spread {
  let copies = 0
  let trusted: Spread | undefined
  return (source) => {
    const isDue = ++copies % COPIES_BEFORE_TRUST === 0
    if (trusted && !isDue) return trusted(source)
    const copy = copyByShape(source, key, seen)
    if (isDue) trusted = seen.size === 1 ? spreads[(seen.values().next().value as number) & 63] : undefined
    return copy
  }
}

/** With more keys than this, V8 keeps an object as a hash table, which a spread copies slowest of all. */
const WIDEST_SHAPE = 1020

/** `copyByShape` for a draft, which learns nothing from earlier copies, and so lists the keys in any case. */
export function copyByKeys(source: Fields, key: unknown): Fields | false {
  if (ignoresShapes) return isPlain(source) && { ...source }
  if (prefersAssign || isIndex(key)) return copyByShape(source, key)
  const keys = Object.keys(source)
  const { length } = keys
  if (length <= WIDEST_HASHED) {
    const hash = length && length * 7 + (keys[0] as string).length * 3 + (keys[length - 1] as string).length
    return (spreads[hash & 63] as Spread)(source)
  }
  if (length <= WIDEST_SHAPE || !isPlain(source) || Object.getOwnPropertySymbols(source).length)
    return copyByShape(source, key)
  // With no prototype it starts as a hash table, and `__proto__` is a key like any other.
  const copy: Fields = Object.create(null)
  for (const each of keys) copy[each] = source[each]
  return Object.setPrototypeOf(copy, Object.prototype)
}

/** Whether a spread of its own would serve a step better than `copyByShape`. */
export function suitsSpread(seen: Shapes): boolean {
  return !prefersAssign && seen.size <= MOST_SHAPES
}

/** A text that is the same for steps that meet the same shapes, where those are known. */
export function signatureOf(seen: Shapes): string | undefined {
  return seen.size && !seen.has(0) ? [...seen].sort((a, b) => a - b).join() : undefined
}
