// Printing as `JSON.stringify` does, but losing nothing: what JSON cannot hold is refused, and numbers are written as
// they were read.

import { type Fields, isObject, keepsFields, printKey, tagOf } from '@refracto/core'
import { Counterpart } from './counterparts.js'
import { areRivals, type Parsed } from './parse.js'
import { keyOf } from './spellings.js'

/** Throws. `where` is the way to the part, within the value. */
export type Refuse = (expected: string, part: unknown, where: string, advice?: string) => never

/** A container that is being printed. Levels are linked, and not calls, so that no depth overflows the stack. */
interface Level {
  readonly container: object
  /** An array has none. */
  readonly keys: readonly string[] | undefined
  readonly counterpart: Counterpart | undefined
  readonly outer: Level | undefined
  readonly key: string
  next: number
  isEmpty: boolean
}

/** A number in the value. */
export interface Numeral {
  readonly value: number
  readonly level: Level
  readonly key: string
  /** It has none until it is known which number of the text it is, if any. */
  spelling: string | undefined
}

/** The pieces of a text, whose numbers are still to be spelt. */
export type Printed = readonly (string | Numeral)[]

export const FITS = 'a value that JSON can hold'

export function wayTo(innermost: Level, lastKey: string): string {
  let [way, key] = ['', lastKey]
  for (let level = innermost; level.outer; level = level.outer) {
    way = printKey(level.keys ? key : Number(key)) + way
    key = level.key
  }
  return way.replace(/^\./, '')
}

/** What `toJSON` gives, or the primitive in a box. A Date that is invalid would give null, and stays itself. */
function shownFor(held: unknown, key: string): unknown {
  if (!isObject(held) && typeof held !== 'bigint') return held
  const { toJSON } = held as Fields
  const shown: unknown = typeof toJSON === 'function' ? toJSON.call(held, key) : held
  if (!isObject(shown)) return shown === null && held instanceof Date ? held : shown
  return /^(Number|String|Boolean)$/.test(tagOf(shown)) ? shown.valueOf() : shown
}

/** The text in what `JSON.rawJSON` gives, where there is such a function. */
const rawTextOf = (part: unknown): string | undefined =>
  (JSON as { isRawJSON?: (value: unknown) => boolean }).isRawJSON?.(part)
    ? ((part as Fields)['rawJSON'] as string)
    : undefined

export function print(value: unknown, { root, numbers }: Parsed, refuse: Refuse): Printed {
  const pieces: (string | Numeral)[] = []
  const ancestors = new Set<object>()
  const isRival = new Map([...numbers].map(([key, spellings]) => [key, areRivals(spellings)]))

  function pieceFor(part: unknown, level: Level, key: string): string | Numeral | undefined {
    if (part === null || typeof part === 'string' || typeof part === 'boolean') return JSON.stringify(part)
    if (typeof part !== 'number' || Number.isNaN(part)) return rawTextOf(part)
    const { counterpart } = level
    const isKnown = counterpart?.isSure || !isRival.get(keyOf(part))
    return { value: part, level, key, spelling: isKnown ? counterpart?.spellingOf(key, part) : undefined }
  }

  function enter(container: unknown, outer: Level, key: string): Level {
    if (!Array.isArray(container) && !keepsFields(container))
      return refuse(FITS, container, wayTo(outer, key))
    if (ancestors.has(container)) refuse(FITS, container, wayTo(outer, key), 'It holds itself.')
    ancestors.add(container)
    const keys = Array.isArray(container) ? undefined : Object.keys(container)
    pieces.push(keys ? '{' : '[')
    const counterpart = Counterpart.of(container, outer.counterpart, key)
    return { container, keys, counterpart, outer, key, next: 0, isEmpty: true }
  }

  /** Prints a level's next part, or its end, and returns the level to go on with. */
  function advance(level: Level): Level | undefined {
    const { container, keys, outer } = level
    const index = level.next++
    if (index >= (keys ?? (container as unknown[])).length) {
      ancestors.delete(container)
      if (outer) pieces.push(keys ? '}' : ']')
      return outer
    }
    const key = keys?.[index] ?? String(index)
    const part = shownFor((container as Fields)[key], key)
    // A field that is left out reads as `undefined` again. An element would become null.
    if (part === undefined && keys && outer) return level
    if (!level.isEmpty) pieces.push(',')
    level.isEmpty = false
    if (keys && outer) pieces.push(`${JSON.stringify(key)}:`)
    const piece = pieceFor(part, level, key)
    if (!piece) return enter(part, level, key)
    pieces.push(piece)
    return level
  }

  const container = { '': value }
  const counterpart = root && new Counterpart(container, root, true)
  let level: Level | undefined = {
    container,
    keys: [''],
    counterpart,
    outer: undefined,
    key: '',
    next: 0,
    isEmpty: true,
  }
  while (level) level = advance(level)
  return pieces
}

/** The text, with each number as it is spelt. */
export const textOf = (printed: Printed): string =>
  printed.map((piece) => (typeof piece === 'string' ? piece : (piece.spelling ?? piece.value))).join('')

/** The text, with each number as the double that it reads as. */
export const roundedTextOf = (printed: Printed): string =>
  printed.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('')
