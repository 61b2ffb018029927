// A number that a double cannot hold goes through the optics as a marked string of its digits, in the document and in
// the path alike. So it equals only itself, and no step can go into it.

import { isLong, replaceLongNumbers } from '@refracto/tooling/json/long-numbers'

/** Characters for private use, drawn at random so that no text of the user's has them. */
const MARK = String.fromCharCode(
  ...crypto.getRandomValues(new Uint16Array(4)).map((n) => 0xe000 + (n % 0x1900)),
)

const MARKED = new RegExp(`(the string )?(["']?)${MARK}([-+.\\deE]*)(?:\\2)?|["'][${MARK}]{1,3}(?=…)`, 'g')

export const hasStandIns = (text: string): boolean => text.includes(MARK)

export const jsonWithStandIns = (text: string): string =>
  replaceLongNumbers(text, (literal) => `"${MARK}${literal}"`)

/** A long integer that is searched for gets its stand-in, and one that is a key gets quotes. */
export function pathWithStandIns(text: string): string {
  const tokens =
    /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(=\s*|\[\s*|(?<!\.)\.|^\s*)(-?[1-9]\d{15,})(?=\s*[\])]|[.[*?]|\s*$)/g
  return text.replace(tokens, (token, lead: string | undefined, digits: string) => {
    if (lead === undefined || !isLong(digits)) return token
    if (lead.startsWith('=')) return `${lead}'${MARK}${digits}'`
    return lead.startsWith('[') ? `${lead}'${digits}'` : `${lead}['${digits}']`
  })
}

/** A step that searches for long digits, with a string in place of a number, or the other way round. */
export function withOtherType(step: string): string {
  if (hasStandIns(step)) return withDigitStrings(step)
  return step.replace(/='(-?\d+)'/, (test, digits) => (isLong(digits) ? `='${MARK}${digits}'` : test))
}

/** JSON, a path or a message, with the numbers back in it. */
export function withNumbers(text: string): string {
  return text.replace(MARKED, (_, noun, _quote, digits = '') => (noun ? `the number ${digits}` : digits))
}

/** The same text, with plain strings of digits. */
export const withDigitStrings = (text: string): string => text.replaceAll(MARK, '')

/** As `withNumbers`, and a caret on the last line stays under its character. */
export function messageWithNumbers(message: string): string {
  const [, start, line, indent] = /^(.*\n)([^\n]*)\n( *)\^$/s.exec(message) ?? []
  if (line === undefined || indent === undefined) return withNumbers(message)
  return `${withNumbers(start + line)}\n${' '.repeat(withNumbers(line.slice(0, indent.length)).length)}^`
}
