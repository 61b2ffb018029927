// Compiles a module's text. Types and JSX stay as they are, and every line keeps its number.

import { indented } from '@refracto/codegen'
import MagicString, { SourceMap } from 'magic-string'
import { compile, mentionFor, placeOfImport } from './compile.js'
import type { Options } from './options.js'
import type { Output } from './output.js'
import { parseModule } from './parse.js'
import { applyTo } from './print.js'

export interface Transformed {
  readonly code: string
  readonly map: SourceMap
}

/** Whether a module's tests reach the lines that are written for it says nothing of the module. */
const NOT_FOR_COVERAGE = '/* istanbul ignore next -- @preserve */'

/** Each line of a declaration is mapped to its call, so that a stack trace leads there. */
function withDeclarations(text: MagicString, { declarations }: Output, source: string): Transformed {
  const map = text.generateDecodedMap({ source, includeContent: true, hires: 'boundary' })
  const lines = [text.toString()]
  const mappings = Array.from(lines.join('').split('\n'), (_, index) => map.mappings[index] ?? [])
  for (const { code, origin } of declarations) {
    const start = origin?.loc?.start
    for (const line of ['', NOT_FOR_COVERAGE, ...indented(code).split('\n')]) {
      lines.push(line)
      mappings.push(start && line.startsWith(' ') ? [[0, 0, start.line - 1, start.column]] : [])
    }
  }
  return { code: `${lines.join('\n')}\n`, map: new SourceMap({ ...map, mappings }) }
}

/** Gives nothing for a module in which nothing compiles, or that cannot be parsed. */
export function compileText(code: string, file: string, options: Options): Transformed | undefined {
  const program = mentionFor(options).test(code) ? parseModule(code, file) : undefined
  const output = program && compile(program, file, options)
  if (!output) return undefined
  const text = new MagicString(code)
  applyTo(text, output.replacements.values())
  const { anchor, isAfter } = placeOfImport(program.node)
  const [start, end] = [anchor.start as number, anchor.end as number]
  if (isAfter) text.appendLeft(end, `${code[end - 1] === ';' ? '' : ';'} ${output.importLine}`)
  else text.appendLeft(start, `${output.importLine} `)
  return withDeclarations(text, output, file)
}
