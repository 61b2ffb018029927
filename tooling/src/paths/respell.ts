// From the spellings of JSONPath, jq, lodash and JSON Pointer to that of a path.

import { optic } from 'refracto'

/** The step for a field, which is quoted if it must be. */
export const fieldStep = (name: string): string =>
  String(optic<Record<string, unknown>>().prop(name)).replace(/^\.?/, '.')

export const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`

const keyStep = (key: string): string => (/^(0|-?[1-9]\d*)$/.test(key) ? `[${key}]` : fieldStep(key))

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`
const LITERAL = String.raw`${QUOTED}|-?\d+|true|false`
const TEST = String.raw`(${NAME})\s*={1,3}\s*(${LITERAL})`

/** A slice leaves its end out, and a range does not. */
const range = (from = '', to = ''): string => `[${from || 0}..${to ? Number(to) - 1 : -1}]`

type Rule = readonly [pattern: string, step: (...groups: string[]) => string]

/** The first that fits is taken. A space in a pattern is any amount of space. */
const SPELLINGS: readonly Rule[] = [
  [String.raw`\.?\[ \]`, () => '*'],
  [String.raw`\[ \? \(? (?:@\.)?${TEST} \)? \]`, (key, value) => `*.as(${key}=${value})`],
  [String.raw` \| select\( \.${TEST} \)`, (key, value) => `.as(${key}=${value})`],
  [String.raw` \| map\( ((?:\.${NAME})+) \)`, (fields) => `*${fields}`],
  [String.raw` \| length$|\.length\(\)`, () => '.length'],
  [String.raw` \| (?=\.)`, () => ''],
  [String.raw`\[ (-?\d+)? : (-?[1-9]\d*)? \](?:\[\])?`, range],
  [String.raw`\[ ((?:${QUOTED})(?: , (?:${QUOTED}))+) \]$`, (names) => `.(${names})`],
  [String.raw`\[ @?${TEST} \]`, (key, value) => `[${key}=${value}]`],
  [
    String.raw`\[ (${NAME}) ==? (?!null \]|[-\d.e+]+ \])([\p{L}\p{N}_][^\]'"]*?) \]`,
    (key, word) => `[${key}=${quoted(word)}]`,
  ],
  [String.raw`\[ ((?![-\d\s,.]+\]|[*$] \])[^\]'"=?:()]+?) \]`, (key) => `[${quoted(key)}]`],
  // What a path has too.
  [
    String.raw`(\.?(?:\[(?:${QUOTED}|[^\]'"])*\]|(?:as)?\((?:${QUOTED}|[^)'"])*\)|${QUOTED}|\*)|\?)`,
    (same) => same,
  ],
  [String.raw`(?:^|\.)([^.[\]*?()|'"]*[^.[\]*?()|'"\s])`, keyStep],
]

const PATTERNS = SPELLINGS.map(
  ([pattern, step]) => [new RegExp(pattern.replaceAll(' ', String.raw`\s*`), 'uy'), step] as const,
)

function stepAt(text: string, position: number): [step: string, end: number] | undefined {
  for (const [pattern, step] of PATTERNS) {
    pattern.lastIndex = position
    const match = pattern.exec(text)
    if (match) return [step(...match.slice(1)), pattern.lastIndex]
  }
  return undefined
}

function fromPointer(pointer: string): string {
  const tokens = pointer.split('/').slice(1)
  return tokens
    .map((token) => (token === '*' ? token : keyStep(token.replaceAll('~1', '/').replaceAll('~0', '~'))))
    .join('')
}

function fromSteps(text: string): string | undefined {
  let steps = ''
  for (let position = 0; position < text.length;) {
    const next = stepAt(text, position)
    if (!next) return undefined
    steps += next[0]
    position = next[1]
  }
  return steps
}

/** What another language's text would be as a path. It may still be malformed. */
export function respell(given: string): string | undefined {
  const text = given.trim().replace(/^[$@](?=[.[]|$)|^\.$/, '')
  return (/^#?\//.test(text) ? fromPointer(text) : fromSteps(text))?.replace(/^\./, '')
}
