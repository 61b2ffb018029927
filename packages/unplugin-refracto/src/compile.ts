// The one transform behind all the entries.

import type { NodePath } from '@babel/traverse'
import type { CallExpression, ImportDeclaration, Program } from '@babel/types'
import { isOurs } from './imports.js'
import { compileOperation } from './optics/operation.js'
import { Optics } from './optics/resolve.js'
import type { Options } from './options.js'
import { Output } from './output.js'
import { compileRecipe } from './recipes/recipe.js'
import { Refusal } from './syntax.js'

export interface Compilation {
  readonly output: Output
  /** The import that the new one follows, so that it is loaded no later. */
  readonly after: ImportDeclaration
}

/** Says what is to change in a module, if anything, and reports on each call. It changes nothing itself. */
export function compile(
  program: NodePath<Program>,
  file: string,
  report: Options['report'],
): Compilation | undefined {
  const imports = program.node.body.filter((node) => node.type === 'ImportDeclaration')
  const after = imports.find((node) => isOurs(node) && node.importKind !== 'type')
  if (!after) return undefined

  const names = new Set<string>()
  const calls: NodePath<CallExpression>[] = []
  program.traverse({
    Identifier: ({ node }) => void names.add(node.name),
    JSXIdentifier: ({ node }) => void names.add(node.name),
    CallExpression: (call) => void calls.push(call),
  })
  const [output, optics] = [new Output(names), new Optics()]
  for (const call of calls) {
    const { line = 0, column = -1 } = call.node.loc?.start ?? {}
    const place = { file, line, column: column + 1 }
    let reason: string | undefined
    try {
      const write = compileOperation(call, optics, output) ?? compileRecipe(call, output)
      if (!write) continue
      if (program.scope.hasOwnBinding('undefined')) throw new Refusal('the module has its own `undefined`')
      output.replacements.push(write())
    } catch (error) {
      // Even a mistake of the compiler's own must not break the build.
      reason = error instanceof Refusal ? error.message : `the compiler failed on it: ${String(error)}`
    }
    report?.(reason ? { ...place, compiled: false, reason } : { ...place, compiled: true })
  }
  return output.replacements.length ? { output, after } : undefined
}
