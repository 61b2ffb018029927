// From an expression to the optic that it builds. The library itself builds that, with placeholders for what is not
// known until the call, so the compiler knows nothing of paths or of kinds.

import type { Scope } from '@babel/traverse'
import type { CallExpression, Expression, Node } from '@babel/types'
import { type Code, commas, identifier, js, literal } from '@refracto/codegen'
import { defineTemplateEngine, internal, type OpticObject, type TemplateEngine } from '@refracto/core'
import { path } from '@refracto/path'
import { type Export, exportIn } from '../imports.js'
import {
  argumentsOf,
  constantNamed,
  type Literal,
  literalIn,
  nameOfMember,
  Refusal,
  refuse,
  unwrap,
} from '../syntax.js'

/** A key, a function or a value that is given to a step. */
export interface Parameter {
  readonly node: Expression
  readonly scope: Scope
}

export type Given = Parameter | Literal

export const isParameter = (given: unknown): given is Parameter => typeof given === 'object' && given !== null

export interface Optic {
  /** What the expression starts from: `optic()`, a `const`, or whatever `path` was given. */
  readonly base: Expression
  /** How many steps the base has. */
  readonly baseLength: number
  /** Whether it goes back to a value that is only assumed to be an optic with no steps. */
  readonly isAssumed: boolean
  /** The `path` that is applied to such a value here, and would throw if that were no optic. */
  readonly checker?: Export
  readonly object: OpticObject
  /** Those after the base, in the order that they are evaluated. */
  readonly parameters: readonly Parameter[]
  /** The names that `rebuild` needs from the module. */
  readonly locals: readonly string[]
  /** The expression again, with other code for its base and its parameters. */
  readonly rebuild: (base: Code, codeOf: (given: Given) => Code) => Code
}

/** Its optics are never run. */
const ROOT = internal(defineTemplateEngine({ name: 'compiler' } as TemplateEngine)())

/** Each step that compiles, with what its arguments are. A `name` must be written out, and a `test` is never a literal. */
const STEPS: Partial<Record<string, readonly ('name' | 'value' | 'test')[]>> = {
  at: ['value'],
  defined: [],
  each: ['test'],
  entry: ['value'],
  find: ['test'],
  orElse: ['value'],
  prop: ['name'],
  variant: ['name', 'value'],
  when: ['test'],
}

const OTHER_STEPS = /^(pick|compose|iso|lens|prism|optional|traversal|getter|fold|setter)$/

const startingAt = (base: Expression, object: OpticObject, isAssumed: boolean): Optic => ({
  base,
  baseLength: object.template.length,
  isAssumed,
  object,
  parameters: [],
  locals: [],
  rebuild: (code) => code,
})

function built(build: () => unknown): OpticObject {
  try {
    return internal(build())
  } catch (error) {
    return refuse(
      `building it would throw, or needs an optic for a hole: ${(error as Error).message.split('\n')[0]}`,
    )
  }
}

function textIn(node: Expression | undefined, scope: Scope): string | undefined {
  const constant = node && constantNamed(unwrap(node), scope)
  // One that is declared later may not be there yet.
  const isDeclared = constant && (constant.init.end as number) < (node.start as number)
  const value = node && literalIn(isDeclared ? constant.init : node)
  return typeof value === 'string' ? value : undefined
}

function givenIn(node: Expression, scope: Scope): Given {
  const value = literalIn(node)
  return value === undefined ? { node, scope } : value
}

/** Finds the optics of one module. A method gives nothing for what is no optic of refracto's, as far as it can tell. */
export class Optics {
  readonly #constants = new Map<Node, Optic | Refusal | undefined>()

  /** It throws a `Refusal` for an optic that does not compile. */
  resolve(given: Expression, scope: Scope): Optic | undefined {
    const node = unwrap(given)
    if (node.type === 'Identifier') return this.#ofName(given, node.name, scope)
    if (node.type !== 'CallExpression') return undefined
    const used = exportIn(node.callee, scope)
    if (!used) return this.#ofStep(node, scope)
    if (used.entry !== 'engine') return undefined
    if (used.name === 'path') return this.#ofPath(node, used, scope)
    if (used.name !== 'optic') refuse(`\`${used.name}\` runs in the library`)
    return node.arguments.length ? refuse('`optic` is given arguments') : startingAt(given, ROOT, false)
  }

  #ofName(given: Expression, name: string, scope: Scope): Optic | undefined {
    const binding = scope.getBinding(name)
    const declarator = binding?.path.node
    if (
      !binding ||
      declarator?.type !== 'VariableDeclarator' ||
      declarator.id.type !== 'Identifier' ||
      !declarator.init
    )
      return undefined
    const held = this.#heldBy(declarator.init, binding.path.scope)
    if (held instanceof Refusal) throw held
    if (held && binding.kind !== 'const') refuse(`\`${name}\` is not a const`)
    return held && startingAt(given, held.object, held.isAssumed)
  }

  #heldBy(init: Expression, scope: Scope): Optic | Refusal | undefined {
    if (!this.#constants.has(init)) {
      // It may be made of itself.
      this.#constants.set(init, undefined)
      try {
        this.#constants.set(init, this.resolve(init, scope))
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        this.#constants.set(init, error)
      }
    }
    return this.#constants.get(init)
  }

  #ofStep(call: CallExpression, scope: Scope): Optic | undefined {
    const callee = unwrap(call.callee)
    const name = nameOfMember(callee) ?? ''
    const sorts = Object.hasOwn(STEPS, name) ? STEPS[name] : undefined
    if (callee.type !== 'MemberExpression' || !(sorts || OTHER_STEPS.test(name))) return undefined
    const outer = this.resolve(callee.object, scope)
    if (!outer) return undefined
    if (!sorts) refuse(`the step \`${name}\` runs in the library`)
    const nodes = argumentsOf(call)
    if (nodes.length !== sorts.length && (name !== 'each' || nodes.length))
      refuse(`\`${name}\` is given ${nodes.length} arguments`)
    const given = nodes.map((node, index): Given => {
      if (sorts[index] === 'name')
        return textIn(node, scope) ?? refuse(`the key of \`${name}\` is not a string that is written out`)
      return sorts[index] === 'test' ? { node, scope } : givenIn(node, scope)
    })
    return {
      ...outer,
      object: built(() => Reflect.apply(Reflect.get(outer.object, name), outer.object, given)),
      parameters: [...outer.parameters, ...given.filter(isParameter)],
      rebuild: (base, codeOf) =>
        js`${outer.rebuild(base, codeOf)}.${identifier(name) as Code}(${commas(given.map(codeOf))})`,
    }
  }

  #ofPath(call: CallExpression, used: Export, scope: Scope): Optic {
    const [root, textNode, ...nodes] = argumentsOf(call)
    const text = textIn(textNode, scope)
    if (!root || text === undefined) refuse('the path is not a string that is written out')
    const callee = used.code ?? refuse('`path` has a name that is not ASCII')
    const outer = this.#rootOfPath(root, used, scope)
    const given = nodes.map((node) => givenIn(node, scope))
    return {
      ...outer,
      object: built(() => Reflect.apply(path, undefined, [outer.object, text, ...given])),
      parameters: [...outer.parameters, ...given.filter(isParameter)],
      locals: [...outer.locals, used.local],
      rebuild: (base, codeOf) =>
        js`${callee}(${commas([outer.rebuild(base, codeOf), literal(text), ...given.map(codeOf)])})`,
    }
  }

  #rootOfPath(root: Expression, checker: Export, scope: Scope): Optic {
    const node = unwrap(root)
    // A variable that may change is looked at when the code runs, as an imported one is.
    const mayChange = node.type === 'Identifier' && scope.getBinding(node.name)?.kind !== 'const'
    return (mayChange ? undefined : this.resolve(root, scope)) ?? { ...startingAt(root, ROOT, true), checker }
  }
}
