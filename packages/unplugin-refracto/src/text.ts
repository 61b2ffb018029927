// Compiles a module's text. Types and JSX stay as they are, and every line keeps its number.

import { parse, type ParserPlugin } from '@babel/parser'
import traverseModule, { type NodePath } from '@babel/traverse'
import type { Expression, File, Node, Program } from '@babel/types'
import { indented } from '@refracto/codegen'
import MagicString, { SourceMap } from 'magic-string'
import { compile } from './compile.js'
import type { Options } from './options.js'
import type { Replacement } from './output.js'

/** It is CommonJS, whose default export an ES module finds one level down. */
const traverse = 'default' in traverseModule ? traverseModule.default : traverseModule

/** An import of refracto, so that other files are not even parsed. */
export const MENTION = /['"]refracto(\/[\w-]+)?['"]/

function languageOf(code: string, file: string): ParserPlugin[] {
  // In a .ts file, `<T>value` is a cast. Any other may have JSX.
  if (/\.[cm]?ts$/.test(file)) return ['typescript']
  if (!/\.[cm]?jsx?$/.test(file)) return ['typescript', 'jsx']
  // Without Flow, `f<T>(x)` is two comparisons.
  return code.includes('@flow') ? [['flow', { all: true }], 'jsx'] : ['jsx']
}

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'explicitResourceManagement',
]

function programIn(code: string, file: string): NodePath<Program> | undefined {
  for (const decorators of ['decorators', 'decorators-legacy'] as const) {
    try {
      const plugins = [...languageOf(code, file), ...PROPOSALS, decorators]
      return pathOf(parse(code, { sourceType: 'module', plugins }))
    } catch {
      // The bundler will say what is wrong with it.
      if (!code.includes('@')) break
    }
  }
  return undefined
}

function pathOf(file: File): NodePath<Program> | undefined {
  let program: NodePath<Program> | undefined
  traverse(file, {
    Program(path) {
      program = path
      path.skip()
    },
  })
  return program
}

const spanOf = (node: Node): [start: number, end: number] => [node.start as number, node.end as number]

/** Rewrites what lies between the expressions that stay. */
function replace(text: MagicString, { call, callee, given, later }: Replacement): void {
  let [position] = spanOf(call)
  let pending = later ? `${later.wrapper}((${later.parameters}) => ${callee}(` : `${callee}(`
  function writeUpTo(end: number): void {
    const lineBreaks = text.original.slice(position, end).match(/\r\n|[\n\r\u2028\u2029]/g) ?? []
    // Inserted text has no place in a source map, so it takes that of the call's first character.
    if (position === end) text.update(end, end + 1, pending + text.original.charAt(end))
    // A line may not end before `)`, or what follows the call would start a statement.
    else
      text.update(
        position,
        end,
        pending.replace(/\)*$/, (closing) => lineBreaks.join('') + closing),
      )
  }
  given.forEach((argument, index) => {
    pending += index ? ', ' : ''
    if ('code' in argument) {
      pending += String(argument.code)
      return
    }
    const isSequence = argument.node.type === 'SequenceExpression'
    pending += argument.parameters ? `(${argument.parameters}) => ` : isSequence ? '(' : ''
    const [start, end] = spanOf(argument.node)
    writeUpTo(start)
    ;[position, pending] = [end, isSequence ? ')' : '']
  })
  pending += later ? '))' : ')'
  writeUpTo(spanOf(call)[1])
}

export interface Transformed {
  readonly code: string
  readonly map: SourceMap
}

/** An expression that was copied into new code may throw there, so its line is mapped too. */
function mapOf(text: MagicString, source: string, origins: ReadonlyMap<string, Expression>): SourceMap {
  const map = text.generateDecodedMap({ source, includeContent: true, hires: 'boundary' })
  const lines = text.toString().split('\n')
  const mappings = lines.map((line, index): (typeof map.mappings)[number] => {
    const start = origins.get(/^ +(\w+) = /.exec(line)?.[1] ?? '')?.loc?.start
    return start ? [[0, 0, start.line - 1, start.column]] : (map.mappings[index] ?? [])
  })
  return new SourceMap({ ...map, mappings })
}

/** Gives nothing for a module in which nothing compiles, or that cannot be parsed. */
export function compileText(code: string, file: string, report?: Options['report']): Transformed | undefined {
  const program = MENTION.test(code) ? programIn(code, file) : undefined
  const compilation = program && compile(program, file, report)
  if (!compilation) return undefined
  const { output, after } = compilation
  const text = new MagicString(code)
  for (const replacement of output.replacements.toReversed()) replace(text, replacement)
  for (const wrap of output.wraps) {
    const [start, end] = spanOf(wrap.node)
    text.prependRight(start, String(wrap.before)).appendLeft(end, String(wrap.after))
  }
  const [, end] = spanOf(after)
  text.appendLeft(end, `${code[end - 1] === ';' ? '' : ';'} ${output.importLine}`)
  text.append(`\n${indented(output.declarations).replace(/^function/gm, '\n$&')}\n`)
  return { code: text.toString(), map: mapOf(text, file, output.origins) }
}
