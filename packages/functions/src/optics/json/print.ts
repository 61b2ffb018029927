// Printing that loses nothing: what JSON cannot hold is refused, and numbers are written as they were read.

import { isObject, keepsFields, printKey, tagOf } from '@refracto/core'
import { Counterpart } from './counterparts.js'
import { areRivals, type Parsed, type Spellings } from './parse.js'
import { isPrinted, keyOf, replaceNumbers, survives } from './spellings.js'

/** Throws. `where` is the way to the part, within the value. */
export type Refuse = (expected: string, part: unknown, where: string, advice?: string) => never

/** A container that is being printed. */
interface Level {
  readonly container: object
  readonly counterpart: Counterpart | undefined
  readonly outer: Level | undefined
  readonly key: string
}

/** A number in the value. */
interface Numeral {
  readonly value: number
  readonly level: Level
  readonly key: string
  /** It has none until it is known which number of the text it is, if any. */
  spelling: string | undefined
}

/** The text that `JSON.stringify` gives, and its numbers, in order. */
export interface Rounded {
  readonly text: string
  readonly numerals: readonly Numeral[]
}

const FITS = 'a value that JSON can hold'

function wayTo(level: Level, key: string): string {
  if (!level.outer) return ''
  const step = printKey(Array.isArray(level.container) ? Number(key) : key)
  return (wayTo(level.outer, level.key) + step).replace(/^\./, '')
}

/** The primitive in a box, or the number in what `JSON.rawJSON` gives, with its digits. */
function unboxed(part: unknown): [value: unknown, spelling?: string] {
  if (!isObject(part) || Array.isArray(part)) return [part]
  if ((JSON as { isRawJSON?: (value: unknown) => boolean }).isRawJSON?.(part)) {
    const text = part['rawJSON'] as string
    return [JSON.parse(text), text]
  }
  return [/^(Number|String|Boolean)$/.test(tagOf(part)) ? part.valueOf() : part]
}

export function printRounded(value: unknown, { root, numbers }: Parsed, refuse: Refuse): Rounded {
  const numerals: Numeral[] = []
  const ancestors = new Set<object>()
  const isRival = new Map([...numbers].map(([key, spellings]) => [key, areRivals(spellings)]))
  let innermost: Level | undefined

  function levelOf(container: object): Level {
    for (; innermost && innermost.container !== container; innermost = innermost.outer)
      ancestors.delete(innermost.container)
    return (innermost ??= {
      container,
      counterpart: root && new Counterpart(container, root, true),
      outer: undefined,
      key: '',
    })
  }

  function check(this: object, key: string, shown: unknown): unknown {
    const level = levelOf(this)
    const { counterpart } = level
    const [part, given] = unboxed(shown)
    if (typeof part === 'number' && !Number.isNaN(part)) {
      const isKnown = counterpart?.isSure || !isRival.get(keyOf(part))
      numerals.push({
        value: part,
        level,
        key,
        spelling: given ?? (isKnown ? counterpart?.spellingOf(key, part) : undefined),
      })
      // An infinity may be a number that was too large to read, and needs a place in the text.
      return Number.isFinite(part) ? part : Math.sign(part) * Number.MAX_VALUE
    }
    if (part === null) {
      // A Date that is invalid gives null.
      const held: unknown = Object.getOwnPropertyDescriptor(this, key)?.value
      return isObject(held) && tagOf(held) === 'Date'
        ? refuse(FITS, held, wayTo(level, key), 'It is invalid.')
        : part
    }
    if (typeof part === 'string' || typeof part === 'boolean') return part
    // A field that is left out reads as `undefined` again. An element would become null.
    if (part === undefined && level.outer && !Array.isArray(this)) return part
    if (!Array.isArray(part) && !keepsFields(part)) return refuse(FITS, part, wayTo(level, key))
    if (ancestors.has(part)) refuse(FITS, part, wayTo(level, key), 'It holds itself.')
    ancestors.add(part)
    innermost = { container: part, counterpart: Counterpart.of(part, counterpart, key), outer: level, key }
    return part
  }

  return { text: JSON.stringify(value, check), numerals }
}

/** How to write `count` equal doubles that are not where the text had them, given its spellings that are `left` over. */
function spellingOfMoved(value: number, count: number, all: Spellings, left: Spellings): string | undefined {
  const spare = [...left].filter(([, times]) => times > 0)
  const [only] = spare
  if (only && spare.length === 1 && count <= only[1]) return only[0]
  // One more of a long id may be a copy of it, or the number that it rounds to.
  const suspects = Math.abs(value) > Number.MAX_SAFE_INTEGER ? [...all] : spare
  return suspects.every(([spelling]) => survives(spelling)) ? String(value) : undefined
}

/** Gives each numeral its spelling. It returns the first that could be either of two numbers, if there is one. */
export function spell({ numerals }: Rounded, { numbers }: Parsed, refuse: Refuse): Numeral | undefined {
  const groups = new Map<unknown, Numeral[]>()
  for (const numeral of numerals) {
    const key = keyOf(numeral.value)
    const group = groups.get(key)
    if (group) group.push(numeral)
    else if (numbers.has(key)) groups.set(key, [numeral])
    else if (!numeral.spelling && !Number.isFinite(numeral.value))
      refuse(FITS, numeral.value, wayTo(numeral.level, numeral.key))
  }
  for (const [key, group] of groups) {
    const all = numbers.get(key) as Spellings
    const left = new Map(all)
    for (const { spelling } of group) if (spelling) left.set(spelling, (left.get(spelling) ?? 0) - 1)
    const moved = group.filter(({ spelling }) => !spelling)
    if (!moved[0]) continue
    const spelling = spellingOfMoved(moved[0].value, moved.length, all, left)
    if (!spelling) return moved[0]
    for (const numeral of moved) numeral.spelling = spelling
  }
  return undefined
}

export function refuseDoubt({ value, level, key }: Numeral, { numbers }: Parsed, refuse: Refuse): never {
  const spellings = new Set([...(numbers.get(keyOf(value))?.keys() ?? [])].slice(0, 2)).add(String(value))
  const either = [...spellings]
    .slice(0, 2)
    .map((spelling) => spelling.slice(0, 40))
    .join(' or ')
  const advice = `It could be ${either}, which read as one double. Keep such numbers in strings.`
  return refuse('a number whose digits it knows', value, wayTo(level, key), advice)
}

/** The text, with each number as it is spelt. */
export function withSpellings({ text, numerals }: Rounded): string {
  if (numerals.every(({ spelling }) => !spelling || isPrinted(spelling))) return text
  let next = 0
  return replaceNumbers(text, (printed) => numerals[next++]?.spelling ?? printed)
}
