// A look into the module that a path's root is imported from. It decides only whether compiling is worth it: compiled
// code looks at the root again when it runs.

import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { NodePath, Scope } from '@babel/traverse'
import * as t from '@babel/types'
import { valueOf } from '../bindings.js'
import { exportIn, isOfEngine } from '../imports.js'
import { parseModule } from '../parse.js'

const ENDINGS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs']

/** The file that a relative import names, by the usual rules of TypeScript and of bundlers. */
function fileFor(source: string, importer: string): string | undefined {
  const stem = resolve(dirname(importer), source).replace(/\.m?[jt]sx?$/, '')
  const files = [stem, `${stem}/index`].flatMap((start) => ENDINGS.map((ending) => start + ending))
  return source.startsWith('.')
    ? files.find((file) => existsSync(file) && statSync(file).isFile())
    : undefined
}

export class Neighbours {
  readonly #modules = new Map<string, NodePath<t.Program> | undefined>()

  constructor(private readonly file: string) {}

  /** Whether an imported optic has steps. It gives nothing if it cannot tell. */
  hasSteps(node: t.Node, scope: Scope): boolean | undefined {
    const used = exportIn(node, scope)
    const file = used && fileFor(used.source, this.file)
    if (!file) return undefined
    if (!this.#modules.has(file)) this.#modules.set(file, parseModule(readFileSync(file, 'utf8'), file))
    const declarator = this.#modules.get(file)?.scope.getBinding(used.name)?.path
    const value =
      declarator?.isVariableDeclarator() &&
      declarator.node.init &&
      valueOf(declarator.get('init') as NodePath)
    if (!value || !value.isCallExpression()) return undefined
    const callee = exportIn(value.node.callee, value.scope)
    if (isOfEngine(callee)) return callee.name !== 'optic'
    return t.isMemberExpression(value.node.callee) || undefined
  }
}
