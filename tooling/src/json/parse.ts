// Reads users' JSON, for the benchmark and the playground alike. Nothing in this folder needs Node.

import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser'
import { type Cause, causeOf, lineAt, type Stop } from './causes.js'

/** How much of a long line is shown, on either side of the caret. */
const CONTEXT = 30

function excerpt(text: string, offset: number): string {
  const shown = (part = ''): string => part.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, ' ')
  const start = text.slice(Math.max(0, offset - CONTEXT), offset)
  const before = shown(start.split(/[\r\n]/).pop())
  const after = shown(text.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0])
  return `  ${before}${after}\n  ${' '.repeat(before.length)}^`
}

/** Text that is not JSON. The message has the line, the cause, and a caret under the place. */
export class JsonMistake extends Error {
  readonly offset: number

  constructor(text: string, { words, offset }: Cause) {
    super(`it is not JSON, on line ${lineAt(text, offset)}: ${words}\n${excerpt(text, offset)}`)
    this.offset = offset
  }
}

function firstStop(text: string): Stop | undefined {
  let first: Stop | undefined
  const onError = (error: ParseErrorCode, offset: number, length: number): never => {
    first = { code: printParseErrorCode(error), offset, length }
    throw new Error('The first is enough.')
  }
  try {
    visit(text, { onError }, { disallowComments: true })
  } catch {
    // Without a stop, the nesting overflowed the stack.
  }
  return first
}

/** A space in its place keeps the offsets. */
export const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, ' ')

/** As `JSON.parse`, but an error names its cause and its line. */
export function parseJson(given: string): unknown {
  const text = withoutByteOrderMark(given)
  if (!text.trim()) throw new Error('it is empty.')
  try {
    return JSON.parse(text)
  } catch (error) {
    const stop = firstStop(text)
    if (stop) throw new JsonMistake(text, causeOf(text, stop))
    throw new Error('it is not JSON, and is nested too deeply to say where.', { cause: error })
  }
}
