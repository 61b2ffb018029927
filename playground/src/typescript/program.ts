import { chainOf, type Stage, stagesOf } from '@refracto/tooling/paths/stages'
import { optic, path } from 'refracto/jit'
import type { JsonDocument } from '../document.js'
import { hasStandIns, withDigitStrings } from '../stand-ins.js'
import { literal } from './literals.js'
import { type Edit, sourceType, Untypable } from './source-type.js'

/** The compiler gives up on a literal path that is far longer. */
const [MOST_STEPS, MOST_CHARACTERS] = [24, 400]

const ON_LONG_NUMBERS = `// JSON.parse rounds long numbers, such as 64-bit ids, so this code takes them as strings of digits.\n`

/** The way from the user's text to such data. */
const FOR_LONG_NUMBERS = String.raw`
const TOKENS = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g
const isLong = (token: string): boolean => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))

/** Use this in place of JSON.parse. */
export const parse = (text: string): Data =>
  JSON.parse(text.replace(TOKENS, (token) => (isLong(token) ? '"' + token + '"' : token)))

/** A rounded id would find no row, or the wrong one. */
function exact(data: Data): Data {
  JSON.stringify(data, (_, value: unknown) => {
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) throw new Error('JSON.parse has rounded a long number. Use parse(text).')
    return value
  })
  return data
}`

function typeFor(text: string, stages: readonly Stage[], data: unknown, edit: Edit): string | undefined {
  if (stages.length > MOST_STEPS || text.length > MOST_CHARACTERS) return undefined
  try {
    return sourceType(stages, data, edit)
  } catch (error) {
    if (error instanceof Untypable) return undefined
    throw error
  }
}

function typedFocus(text: string, type: string): string {
  return `// What the path meets in your document. Put your own type in its place.
type Data = ${type}

const focus = path(optic<Data>(), ${literal(text)})`
}

function untypedFocus(text: string): string {
  return `// No simple type fits this path and edit, so the path is a string that is checked when it runs.
type Data = unknown

const text: string = ${literal(text)}
const focus = path(optic<Data>(), text)`
}

function readerFor(text: string, { operation }: Edit): string {
  if (operation === 'collect') return 'collect'
  const { kind }: { kind: string } = path(optic<unknown>(), text)
  return kind === 'traversal' ? 'collect' : kind === 'lens' || kind === 'iso' ? 'get' : 'preview'
}

/** A module that does to any such document what the page did to this one. */
export function typeScriptFor(text: string, source: JsonDocument, edit: Edit): string {
  const { data } = source
  const stages = stagesOf(chainOf(text), [data])
  const type = typeFor(text, stages, data, edit)
  const hasLongNumbers = source.hasLongNumbers || hasStandIns(text + literal(edit.value))
  const given = hasLongNumbers ? 'exact(data)' : 'data'
  const call = edit.operation === 'set' ? `set(${given}, ${literal(edit.value)})` : `remove(${given})`
  const lines = [
    type ? typedFocus(text, type) : untypedFocus(text),
    '',
    `export const read = (data: Data) => focus.${type ? readerFor(text, edit) : 'collect'}(${given})`,
    ...(edit.operation === 'collect' ? [] : [`export const write = (data: Data): Data => focus.${call}`]),
  ]
  const code = lines.join('\n')
  return `import { optic, path } from 'refracto'\n\n${hasLongNumbers ? ON_LONG_NUMBERS : ''}${withDigitStrings(code)}\n${hasLongNumbers ? `${FOR_LONG_NUMBERS}\n` : ''}`
}
