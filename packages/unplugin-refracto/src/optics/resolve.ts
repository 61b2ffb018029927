// From an expression to the optic that it builds. The library itself builds that, with placeholders for what is not
// known until the call, so the compiler knows nothing of paths or of kinds.

import type { NodePath, Scope } from '@babel/traverse'
import type { CallExpression, Expression, Function, Node } from '@babel/types'
import { type Code, commas, identifier, js } from '@refracto/codegen'
import { defineTemplateEngine, internal, type OpticObject, type TemplateEngine } from '@refracto/core'
import { path } from '@refracto/path'
import { bindingOf, constantNamed, functionAt, resultsOf, textIn } from '../bindings.js'
import { exportIn, isOfEngine } from '../imports.js'
import type { Output } from '../output.js'
import { argumentsOf, type Literal, literalIn, nameOfMember, Refusal, refuse, unwrap } from '../syntax.js'
import { Neighbours } from './neighbours.js'
import { pathFor, type PathsSeen } from './paths.js'

/** A key, a function or a value that is given to a step. */
export interface Parameter {
  readonly node: Expression
}

export type Given = Parameter | Literal

export const isParameter = (given: unknown): given is Parameter => typeof given === 'object' && given !== null

export interface Optic {
  /** What the expression starts from: `optic()`, a `const`, a factory or its call, or whatever `path` was given. */
  readonly base: Expression
  /** How many steps the base has. */
  readonly baseLength: number
  /** Whether it goes back to a value that is only assumed to be an optic with no steps. */
  readonly isAssumed: boolean
  /** Whether that value could not be looked up either. */
  readonly isUnknown?: boolean
  /** That value's name in the module, where the base is a factory. */
  readonly rootIn?: Code
  readonly object: OpticObject
  /** What is evaluated after the base, in order. */
  readonly given: readonly Parameter[]
  /** Its calls of `path`. */
  readonly calls: readonly Node[]
  /** The names that it needs from the module. */
  readonly locals: readonly string[]
  /** The expression again, with other code for its base and its parameters. */
  readonly rebuild: (base: Code, codeOf: (given: Given) => Code) => Code
}

/** Its optics are never run. */
export const ROOT: OpticObject = internal(defineTemplateEngine({ name: 'compiler' } as TemplateEngine)())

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

const startingAt = (
  base: Expression,
  { object = ROOT, isAssumed = false, isUnknown = false }: Partial<Optic>,
): Optic => ({
  base,
  baseLength: object.template.length,
  isAssumed,
  isUnknown,
  object,
  given: [],
  calls: [],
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

/** The expression that is all of a function's body. */
function bodyOf(fn: NodePath<Function> | undefined): NodePath | undefined {
  const body = fn && !fn.node.async && !fn.node.generator ? fn.node.body : undefined
  const isOne =
    body && (body.type !== 'BlockStatement' || body.body.map(({ type }) => type).join() === 'ReturnStatement')
  return fn && isOne ? resultsOf(fn)[0] : undefined
}

/** Finds the optics of one module. A method gives nothing for what is no optic of refracto's, as far as it can tell. */
export class Optics implements PathsSeen {
  readonly absorbed = new Set<Node>()
  readonly reported = new Set<Node>()
  readonly #constants = new Map<Node, Optic | Refusal | undefined>()
  /** The factories that are being followed, and what their parameters stand for. */
  readonly #following = new Set<Node>()
  readonly #arguments = new Map<Node | undefined, Given>()
  readonly #neighbours: Neighbours

  constructor(
    private readonly output: Output,
    file: string,
  ) {
    this.#neighbours = new Neighbours(file)
  }

  #givenIn(node: Expression, scope: Scope): Given {
    const parameter = bindingOf(unwrap(node), scope)?.identifier
    const value = this.#arguments.has(parameter) ? this.#arguments.get(parameter) : literalIn(node)
    return value === undefined ? { node } : value
  }

  /** It throws a `Refusal` for an optic that does not compile. */
  resolve(given: Expression, scope: Scope): Optic | undefined {
    const node = unwrap(given)
    if (node.type === 'Identifier') return this.#ofName(given, node.name, scope)
    if (node.type !== 'CallExpression') return undefined
    const used = exportIn(node.callee, scope)
    if (!isOfEngine(used)) return this.#ofStep(node, scope) ?? this.#ofFactory(node, scope)
    if (used.name === 'path') return this.#ofPath(node, scope)
    if (used.name !== 'optic') refuse(`\`${used.name}\` runs in the library`)
    return node.arguments.length ? refuse('`optic` is given arguments') : startingAt(given, {})
  }

  #ofName(given: Expression, name: string, scope: Scope): Optic | undefined {
    const binding = bindingOf(unwrap(given), scope)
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
    return held && startingAt(given, held)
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
      return sorts[index] === 'test' && literalIn(node) !== undefined ? { node } : this.#givenIn(node, scope)
    })
    return {
      ...outer,
      object: built(() => Reflect.apply(Reflect.get(outer.object, name), outer.object, given)),
      given: [...outer.given, ...given.filter(isParameter)],
      rebuild: (base, codeOf) =>
        js`${outer.rebuild(base, codeOf)}.${identifier(name) as Code}(${commas(given.map(codeOf))})`,
    }
  }

  #ofPath(call: CallExpression, scope: Scope): Optic {
    const [root, textNode, ...nodes] = argumentsOf(call)
    const text = textIn(textNode, scope)
    if (!root || text === undefined) refuse('the path is not a string that is written out')
    const outer = this.#rootOfPath(root, scope)
    const given = nodes.map((node) => this.#givenIn(node, scope))
    this.reported.add(call)
    return {
      ...outer,
      object: built(() => Reflect.apply(path, undefined, [outer.object, text, ...given])),
      given: [...outer.given, ...given.filter(isParameter)],
      calls: [...outer.calls, call],
      rebuild: (base, codeOf) =>
        js`${pathFor(text, this.output)}(${commas([outer.rebuild(base, codeOf), ...given.map(codeOf)])})`,
    }
  }

  #rootOfPath(root: Expression, scope: Scope): Optic {
    const node = unwrap(root)
    // A variable that may change is looked at when the code runs, as an imported one is.
    const mayChange = node.type === 'Identifier' && bindingOf(node, scope)?.kind !== 'const'
    const known = mayChange ? undefined : this.resolve(root, scope)
    const hasSteps = known ? undefined : this.#neighbours.hasSteps(node, scope)
    if (hasSteps) refuse('its root is an imported optic that has steps, and so runs in the engine')
    return known ?? startingAt(root, { isAssumed: true, isUnknown: hasSteps === undefined })
  }

  /**
   * A function whose body is one optic. If its steps take only its parameters, it is called only when the library must
   * go on. Otherwise it is called as written, and its result is the base.
   */
  #ofFactory(call: CallExpression, scope: Scope): Optic | undefined {
    const constant = constantNamed(unwrap(call.callee), scope)
    const factory = functionAt(constant)
    const body = bodyOf(factory)
    if (!factory || !body || this.#following.has(factory.node)) return undefined
    const { params } = factory.node
    const given = call.arguments.map((node) => ({ node: node as Expression }))
    const isDirect =
      params.length === given.length &&
      params.every(({ type }) => type === 'Identifier') &&
      given.every(({ node }) => (node as Node).type !== 'SpreadElement')
    const inner = this.#within(factory, isDirect ? given : [], () =>
      this.resolve(body.node as Expression, body.scope),
    )
    if (!inner) return undefined
    const base = unwrap(inner.base)
    const rootIn =
      base.type === 'Identifier' &&
      bindingOf(base, body.scope)?.scope.path.isProgram() &&
      identifier(base.name)
    const isRoot = inner.object.template.steps.every((step) => {
      const parameter = step.parameter && step.parameterIn(inner.object)
      return !isParameter(parameter) || given.includes(parameter)
    })
    const isSkipped =
      isDirect &&
      isRoot &&
      !inner.rootIn &&
      inner.given.every((each) => given.includes(each)) &&
      (rootIn || isOfEngine(base.type === 'CallExpression' ? exportIn(base.callee, body.scope) : undefined))
    if (!isSkipped) return startingAt(call, inner)
    return {
      ...inner,
      base: call.callee as Expression,
      given,
      calls: [],
      ...(rootIn && inner.isAssumed && { rootIn, locals: [String(rootIn)] }),
      rebuild: (code, codeOf) => js`${code}(${commas(given.map(codeOf))})`,
    }
  }

  #within(
    factory: NodePath<Function>,
    given: readonly Parameter[],
    resolve: () => Optic | undefined,
  ): Optic | undefined {
    const { node } = factory
    this.#following.add(node)
    given.forEach((parameter, index) => this.#arguments.set(node.params[index], parameter))
    try {
      return resolve()
    } finally {
      this.#following.delete(node)
      for (const parameter of node.params) this.#arguments.delete(parameter)
    }
  }
}
