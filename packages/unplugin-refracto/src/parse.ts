import { parse, type ParserPlugin } from '@babel/parser'
import traverseModule, { type NodePath } from '@babel/traverse'
import type { File, Program } from '@babel/types'

/** It is CommonJS, whose default export an ES module finds one level down. */
const traverse = 'default' in traverseModule ? traverseModule.default : traverseModule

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

/** Gives nothing for a text that cannot be parsed. */
export function parseModule(code: string, file: string): NodePath<Program> | undefined {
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
