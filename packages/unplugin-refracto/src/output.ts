// What compiling a module comes to. The bundlers' entries apply it to the text, and Babel's to the tree.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { block, type Code, commas, identifier, js, NOTHING } from '@refracto/codegen'
import type * as Runtime from '@refracto/compiled'

/** The exports of `refracto/compiled`. */
export type Import = keyof typeof Runtime

/** New nodes in place of one of the module's. They hold those of its parts that stay, in their order. */
export interface Replacement {
  readonly path: NodePath
  readonly built: t.Node
}

/** A statement that follows the module, and is hoisted. */
export interface Declaration {
  readonly code: Code
  /** The call that it was written for, which stands for it in source maps. */
  readonly origin: t.Node | undefined
}

export const nodeFor = (name: Code): t.Identifier => t.identifier(String(name))

export class Output {
  readonly replacements = new Map<t.Node, Replacement>()
  readonly declarations: Declaration[] = []
  readonly imports = new Map<Import, Code>()
  /** The call that is being compiled. */
  origin: t.Node | undefined
  readonly #counts = new Map<string, number>()
  readonly #taken: Set<string>

  /** `taken` is every name in the module, so that no new one can shadow or be shadowed. */
  constructor(taken: Set<string>) {
    this.#taken = taken
  }

  /** A new name for the top of the module, from as much of the label as a name can hold. */
  name(label: string): Code {
    const stem = `_${label.replace(/\W/g, '').slice(0, 40)}`
    let [name, count] = [stem, this.#counts.get(stem) ?? 1]
    while (this.#taken.has(name)) name = `${stem}${++count}`
    this.#counts.set(stem, count)
    this.#taken.add(name)
    return identifier(name) as Code
  }

  import(name: Import): Code {
    if (!this.imports.has(name)) this.imports.set(name, this.name(name))
    return this.imports.get(name) as Code
  }

  /** A call of one of those exports. */
  call(name: Import, ...given: (t.Node | undefined)[]): t.CallExpression {
    return t.callExpression(nodeFor(this.import(name)), given.filter(Boolean) as t.Expression[])
  }

  replace(path: NodePath, built: t.Node): void {
    this.replacements.set(path.node, { path, built })
  }

  /** Builds round a node, or round what has replaced it. */
  wrap(path: NodePath, build: (inner: t.Node) => t.Node): void {
    this.replace(path, build(this.replacements.get(path.node)?.built ?? { ...path.node }))
  }

  declare(name: Code, parameters: readonly Code[], ...body: readonly Code[]): void {
    const code = block(js`function ${name}(${commas(parameters)})`, ...body)
    this.declarations.push({ code, origin: this.origin })
  }

  /** A new variable of the module. */
  variable(label: string): Code {
    const name = this.name(label)
    this.declarations.push({ code: js`var ${name}`, origin: undefined })
    return name
  }

  /** A copy of a plain object. A later tool may lower the spread, so the module says what has become of its spreads. */
  copyOf(fields: Code): Code {
    this.import('noteSpreads')
    return js`{ ...${fields} }`
  }

  /** One line, to come before any code of the module. */
  get importLine(): Code {
    const names = [...this.imports].map(([name, local]) => js`${identifier(name) as Code} as ${local}`)
    const note = this.imports.get('noteSpreads')
    const noting = note ? js` ${note}((fields) => ({ ...fields }));` : NOTHING
    return js`import { ${commas(names)} } from 'refracto/compiled';${noting}`
  }
}
