// What compiling a module comes to. The bundlers' entries apply it to the text, and Babel's to the tree.

import type { CallExpression, Expression } from '@babel/types'
import { block, type Code, commas, identifier, js, statements } from '@refracto/codegen'

/** The exports of `refracto/compiled`. */
export type Import =
  | 'closeUp'
  | 'copyAsImmer'
  | 'copyOf'
  | 'curried'
  | 'enterImmer'
  | 'finishAsImmer'
  | 'hasHiddenField'
  | 'isDirect'
  | 'isObject'
  | 'isPlain'
  | 'isPlainArray'
  | 'isSame'
  | 'isSlot'
  | 'leaveImmer'
  | 'located'
  | 'MISS'
  | 'replay'
  | 'resume'
  | 'slotIn'
  | 'stepsIn'
  | 'suitsImmer'
  | 'without'

/** New code, or an expression of the module, which stays where it is. With `parameters` that becomes `(parameters) => node`. */
export type Argument = { readonly node: Expression; readonly parameters?: Code } | { readonly code: Code }

/** An expression of the module that gains code on each side. */
export interface Wrap {
  readonly node: Expression
  readonly before: Code
  readonly after: Code
}

/** A call becomes `callee(...given)`. Its expressions keep their order, and so are evaluated as before. */
export interface Replacement {
  readonly call: CallExpression
  readonly callee: Code
  readonly given: readonly Argument[]
  /** With this it becomes `wrapper((parameters) => callee(...given))`. */
  readonly later?: { readonly wrapper: Code; readonly parameters: Code } | undefined
}

export class Output {
  readonly replacements: Replacement[] = []
  readonly wraps: Wrap[] = []
  /** For source maps: the variables that new code assigns a copy of one of the module's expressions to. */
  readonly origins = new Map<string, Expression>()
  readonly #captures = new Map<Expression, Code>()
  readonly #functions: Code[] = []
  readonly #imports = new Map<Import, Code>()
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
    if (!this.#imports.has(name)) this.#imports.set(name, this.name(name))
    return this.#imports.get(name) as Code
  }

  /** Keeps an expression's value in a variable of the module, since compiled code needs it. */
  capture(node: Expression): Code {
    const known = this.#captures.get(node)
    if (known) return known
    const name = this.name('given')
    this.#captures.set(node, name)
    this.wraps.push({ node, before: js`${name} = (`, after: js`)` })
    return name
  }

  declare(name: Code, parameters: readonly Code[], ...body: readonly Code[]): void {
    this.#functions.push(block(js`function ${name}(${commas(parameters)})`, ...body))
  }

  /** One line, to follow the module's own import of refracto. */
  get importLine(): Code {
    // A call that was then left alone may have asked for one.
    const text = `${this.declarations} ${this.replacements.map(({ later, given }) => [later?.wrapper, ...given.map((each) => 'code' in each && each.code)]).join()}`
    const used = [...this.#imports].filter(([, local]) => new RegExp(`\\b${local}\\b`).test(text))
    const names = used.map(([name, local]) => js`${identifier(name) as Code} as ${local}`)
    return js`import { ${commas(names)} } from 'refracto/compiled';`
  }

  /** What follows the module. All of it is hoisted. */
  get declarations(): Code {
    const variables = [...this.#captures.values()].map((name) => js`var ${name}`)
    return statements(...variables, ...this.#functions)
  }
}
