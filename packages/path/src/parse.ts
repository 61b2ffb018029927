import {
  AT,
  DEFINED,
  EACH,
  IndicesStep,
  lastOf,
  OpticError,
  PropStep,
  quote,
  type Range,
} from '@refracto/core'
import type { ParsedPath } from './follow.js'
import { atInteger, keepsDigits } from './integers.js'
import { Scanner, syntaxError } from './scanner.js'
import {
  group,
  match,
  open,
  openMatch,
  opticHole,
  type Segment,
  variant,
  whole,
  written,
} from './segments.js'
import { printable } from './text.js'

// types/parse.ts is this parser again, for the compiler. Change both, and add the case to the table in
// packages/refracto/test/paths.ts.

const MAX_LENGTH = 10_000
const MAX_NESTING = 32

/** `.name` or `[$]`. Most paths have nothing else, and are parsed while the parser is still cold. */
const COMMON_STEP = /(?:^|\.)([A-Za-z_]\w*)(?=[.[*?]|$)|\[\$]/y

export class Parser extends Scanner {
  readonly holes: number[] = []

  /** Steps, up to the first character that starts none. Inside a group, at any `depth` above 0, space is free. */
  segments(depth: number): Segment[] {
    const segments = this.commonSteps()
    if (segments.length && this.next === undefined) return segments
    const space = (): this => (depth ? this.skipSpace() : this)
    if (!segments.length && !/[.?*[]/.test(this.skipSpace().next ?? (depth ? '' : '.')))
      segments.push(this.#afterDot(depth))
    while (lastOf(segments)?.form !== 'group') {
      if (space().take('?')) segments.push(written(DEFINED))
      else if (this.take('.')) segments.push(space().#afterDot(depth))
      else if (this.next === '*' || this.next === '[') segments.push(this.#afterDot(depth))
      else break
    }
    return segments
  }

  private commonSteps(): Segment[] {
    const { text, holes } = this
    const segments: Segment[] = []
    COMMON_STEP.lastIndex = this.position
    for (let found; (found = COMMON_STEP.exec(text)); this.position = COMMON_STEP.lastIndex) {
      const name = found[1]
      segments.push(name ? written(new PropStep(name)) : open(AT, holes.push(found.index + 1) - 1))
    }
    return segments
  }

  #afterDot(depth: number): Segment {
    if (this.take('*')) return written(EACH)
    if (this.take('[')) return this.#bracket()
    if (this.take('(')) return this.#group(depth + 1)
    if (this.take('as(')) return this.#variant()
    if (this.take('<')) return opticHole(this.#hole('>'), this.text, lastOf(this.holes) as number)
    const index = this.next === '-' ? undefined : this.integer()
    if (index) return atInteger(index)
    const name =
      this.name() ??
      this.quoted() ??
      this.fail('a field name, a quoted name, an index, "*", "[", "(" or "<$>"')
    return written(new PropStep(name))
  }

  /** Which of the path's holes it is. */
  #hole(close: string): number {
    this.expect('$')
    const index = this.holes.push(this.position - 1) - 1
    this.expect(close)
    return index
  }

  #bracket(): Segment {
    const { position } = this.skipSpace()
    const field = this.name() ?? this.quoted()
    if (field !== undefined && this.skipSpace().take('=')) return this.#match(field)
    this.position = position
    if (this.next === '$') return open(AT, this.#hole(']'))
    const key = this.quoted()
    if (key === undefined && !this.take('*')) return this.#indices()
    this.expect(']')
    return key === undefined ? written(EACH) : written(AT, key)
  }

  #match(key: string): Segment {
    if (this.skipSpace().next === '$') return openMatch(key, this.#hole(']'))
    const value = this.#literal('write $ and pass a bigint')
    this.expect(']')
    return match(key, value)
  }

  #indices(): Segment {
    const ranges: Range[] = []
    const texts: string[] = []
    do {
      const first =
        this.skipSpace().integer() ??
        this.fail(ranges.length ? 'an index' : 'an index, a quoted key, field=value, "*" or "$"')
      const last = this.skipSpace().take('..') ? this.#rangeEnd(first) : undefined
      ranges.push([Number(first), Number(last ?? first)])
      texts.push(last ? `${first}..${last}` : first)
    } while (this.skipSpace().take(','))
    this.expect(']', '",", ".." or "]"')
    const text = texts.join(', ')
    return /[.,]/.test(text) ? whole(new IndicesStep(ranges, `[${text}]`)) : atInteger(text)
  }

  #rangeEnd(first: string): string {
    const start = this.skipSpace().position
    const last = this.integer() ?? this.fail('the last index of the range')
    const runsBackwards = first.startsWith('-') === last.startsWith('-') && BigInt(last) < BigInt(first)
    if (runsBackwards) throw syntaxError(this.text, start, `expected an index from ${first} up`)
    return last
  }

  #variant(): Segment {
    const key =
      this.skipSpace().name() ?? this.quoted() ?? this.fail('the name of the field that holds the tag')
    this.expect('=')
    const tag = this.#literal('call variant() with a bigint')
    this.expect(')')
    return variant(key, tag)
  }

  #literal(adviceOnBigints: string): string | number | boolean {
    const start = this.skipSpace().position
    const integer = this.integer()
    if (!integer) return this.quoted() ?? this.#boolean()
    if (keepsDigits(integer)) return Number(integer)
    const advice = `Put it in quotes if the data has it as a string, or ${adviceOnBigints}`
    throw syntaxError(
      this.text,
      start,
      `as a number, this loses digits and becomes ${Number(integer)}. ${advice}`,
    )
  }

  #boolean(): boolean {
    if (this.take('true')) return true
    return this.take('false') ? false : this.fail('a quoted string, an integer, true or false')
  }

  #group(depth: number): Segment {
    if (depth > MAX_NESTING)
      throw new OpticError('limit', `A path's groups nest at most ${MAX_NESTING} deep.`)
    const members = [this.segments(depth)]
    while (this.skipSpace().take(',')) members.push(this.segments(depth))
    this.expect(')', '"," or ")"')
    return group(members)
  }
}

export function parse(text: string): ParsedPath {
  if (text.length > MAX_LENGTH) {
    throw new OpticError(
      'limit',
      `A path has at most ${MAX_LENGTH} characters, but this one has ${text.length}.`,
    )
  }
  const parser = new Parser(text)
  const segments = parser.segments(0)
  const end = parser.position
  if (parser.skipSpace().next === undefined) return { segments, holes: parser.holes }
  const expected =
    lastOf(segments)?.form === 'group' ? 'the end, after a group' : '".", "[", "*", "?" or the end'
  throw syntaxError(text, end, `expected ${expected}${adviceOnQuoting(text, end)}`)
}

/** Where a name runs into a character that names do not have, the user most likely meant one name. */
function adviceOnQuoting(text: string, position: number): string {
  const separator = /[.[\]*?()'"]/
  const [before, after] = [
    text.slice(0, position).split(separator).pop(),
    text.slice(position).split(separator)[0],
  ]
  const name = `${before}${after}`.trim()
  return before && after?.trim() && name.length < 80
    ? `. To name such a field, write .${printable(quote(name))}`
    : ''
}
