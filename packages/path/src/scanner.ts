import { IDENTIFIER, OpticError } from '@refracto/core'
import { printable, widthOf } from './text.js'

/** How much of a long path an error shows, on either side of the caret. */
const CONTEXT = 60

export function syntaxError(text: string, position: number, problem: string): OpticError {
  const before =
    (position > CONTEXT ? '…' : '') + printable(text.slice(Math.max(0, position - CONTEXT), position))
  const after =
    printable(text.slice(position, position + CONTEXT)) + (text.length > position + CONTEXT ? '…' : '')
  return new OpticError(
    'syntax',
    `Bad path: ${problem}.\n  ${before}${after}\n  ${' '.repeat(widthOf(before))}^`,
  )
}

const SPACE = /[ \t\r\n]*/y
/** Compiling the pattern for every script takes as long as parsing fifty paths. */
const ASCII_NAME = /[A-Za-z$_][\w$]*/y
const NOT_ASCII = /[^\t-~]/
const INTEGER = /0|-?[1-9]\d*/y

/** Reads a path's tokens, left to right. */
export class Scanner {
  readonly text: string
  position = 0
  readonly #name: RegExp

  constructor(text: string) {
    this.text = text
    this.#name = NOT_ASCII.test(text) ? IDENTIFIER : ASCII_NAME
  }

  fail(expected: string): never {
    throw syntaxError(this.text, this.position, `expected ${expected}`)
  }

  get next(): string | undefined {
    return this.text[this.position]
  }

  skipSpace(): this {
    this.#match(SPACE)
    return this
  }

  take(token: string): boolean {
    const found = this.text.startsWith(token, this.position)
    if (found) this.position += token.length
    return found
  }

  /** A token that must come next, after any space. */
  expect(token: string, expected = `"${token}"`): void {
    if (!this.skipSpace().take(token)) this.fail(expected)
  }

  name(): string | undefined {
    return this.#match(this.#name)
  }

  integer(): string | undefined {
    return this.#match(INTEGER)
  }

  quoted(): string | undefined {
    const quote = this.next
    if (quote !== "'" && quote !== '"') return undefined
    let text = ''
    for (this.position++; !this.take(quote); this.position++) {
      if (this.take('\\') && !/['"\\]/.test(this.next ?? ''))
        this.fail('a quote or a backslash after the backslash')
      text += this.next ?? this.fail(`a closing ${quote}`)
    }
    return text
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position
    const token = pattern.exec(this.text)?.[0]
    this.position += token?.length ?? 0
    return token
  }
}
