// The user's text enters the code only through these.

import { isRecord } from '@refracto/tooling/paths/stages'

const WIDEST_LINE = 70

const escaped = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`

function stringLiteral(text: string): string {
  // What is invisible could make the code look like other code.
  const literal = JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped)
  return /['"]/.test(text) ? literal : `'${literal.slice(1, -1)}'`
}

export const keyLiteral = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key))

/** On one line if it fits there. */
export function braces(members: readonly string[], separator: ',' | ';'): string {
  const line = `{ ${members.join(`${separator} `)} }`
  if (line.length <= WIDEST_LINE && !line.includes('\n')) return members.length ? line : '{}'
  const lines = members.map((member) => `  ${member.replaceAll('\n', '\n  ')}${separator === ',' ? ',' : ''}`)
  return `{\n${lines.join('\n')}\n}`
}

export function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value)
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (!isRecord(value)) return Object.is(value, -0) ? '-0' : String(value)
  // In an object literal, only a computed `__proto__` is a key.
  const keyOf = (key: string): string => (key === '__proto__' ? `[${stringLiteral(key)}]` : keyLiteral(key))
  return braces(
    Object.entries(value).map(([key, inner]) => `${keyOf(key)}: ${literal(inner)}`),
    ',',
  )
}
