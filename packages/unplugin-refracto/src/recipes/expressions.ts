// A recipe's expressions. The library may evaluate them again, so whatever may have an effect is told to `Effects`.

import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { type Code, commas, identifier, js, literal, operator } from '@refracto/codegen'
import { isAtom } from '../phrases.js'
import {
  isFresh,
  isMember,
  isPrimitive,
  literalIn,
  type Member,
  nameOfMember,
  refuse,
  refuseSyntax,
  unwrap,
} from '../syntax.js'
import type { Effects } from './effects.js'
import type { Frame, Local } from './frame.js'
import { Reads } from './reads.js'

const GLOBALS = /^(undefined|NaN|Infinity)$/
const PURE_MATH = /^(abs|ceil|floor|max|min|pow|round|sign|sqrt|trunc)$/

const isNullish = (node: t.Node): boolean =>
  literalIn(node) === null || (node.type === 'Identifier' && node.name === 'undefined')

export class Expressions {
  readonly reads: Reads

  constructor(
    private readonly frame: Frame,
    private readonly effects: Effects,
    /** The binding of each name that the recipe uses. */
    private readonly bindings: ReadonlyMap<t.Node, Binding | undefined>,
  ) {
    this.reads = new Reads(frame, effects, bindings, this)
  }

  /** What a `const` holds. */
  localFor(given: t.Node): Local {
    const node = unwrap(given)
    return this.reads.isPlace(node)
      ? this.reads.read(node)
      : { value: this.frame.variable('local', this.ofConstant(node)) }
  }

  private ofConstant(node: t.Node): Code {
    const { effects } = this
    return effects.once(node, () => {
      const code = this.valueOf(node)
      // A value that is kept may hold this object, so the library must not make another.
      if (effects.areExpected && !this.givesPrimitive(node)) effects.note()
      return code
    })
  }

  private ofName(node: t.Identifier): Code {
    const { frame } = this
    const binding = this.bindings.get(node)
    const local = this.reads.localOf(node)?.value
    if (local) return local
    const name = identifier(node.name) ?? refuse(`\`${node.name}\` is not ASCII`)
    if (!binding)
      return GLOBALS.test(node.name) ? name : refuse(`the recipe uses the global \`${node.name}\``)
    const { scope, start } = frame.around
    // It is read before the recipe starts, whether the recipe would come to it or not.
    const isDeclared =
      /^(param|module|hoisted|var|local)$/.test(binding.kind) || (binding.path.node.end as number) <= start
    if (scope.getBinding(node.name) !== binding || !isDeclared)
      refuse(`\`${node.name}\` may be used before it is declared`)
    const isLive = this.isLive(node)
    frame.free.set(node.name, { parameter: name, argument: isLive ? js`() => ${name}` : name })
    if (isLive) this.effects.note()
    return isLive ? js`${name}()` : name
  }

  /** Whether it is a variable that an effect could assign to, and so must be read in its turn. */
  private isLive(node: t.Identifier): boolean {
    const binding = this.bindings.get(node)
    return this.effects.areExpected && !!binding && (binding.kind === 'module' || !binding.constant)
  }

  givesPrimitive(node: t.Node): boolean {
    // The only other calls that compile give numbers.
    return isPrimitive(node) || this.reads.isPlace(node) || unwrap(node).type === 'CallExpression'
  }

  /** Says that these, which were just written, are made into primitives. For an object, that calls its methods. */
  private coerce(...operands: readonly t.Node[]): void {
    for (const node of operands.map(unwrap)) {
      if (literalIn(node) === undefined) this.effects.pin()
      if (this.givesPrimitive(node)) continue
      if (node.type !== 'Identifier' || this.isLive(node)) this.effects.note()
      else this.frame.breakOutIf(this.frame.call('isObject', this.ofName(node)))
    }
  }

  private ofCall(node: t.CallExpression): Code {
    if (this.reads.searchIn(node)) return this.reads.search(node).index
    const callee = unwrap(node.callee)
    const name = nameOfMember(callee) ?? ''
    const isMath =
      isMember(callee) &&
      callee.object.type === 'Identifier' &&
      callee.object.name === 'Math' &&
      !this.bindings.get(callee.object)
    if (!isMath || !PURE_MATH.test(name))
      refuse(`the recipe calls ${name ? `\`${name}\`` : 'a function'}, which may have effects`)
    const given = node.arguments.map((each) => this.valueOf(each))
    this.coerce(...node.arguments)
    return js`Math.${identifier(name) as Code}(${commas(given)})`
  }

  private ofField(field: t.ObjectExpression['properties'][number]): Code {
    if (field.type === 'SpreadElement') {
      const spread = this.operand(field.argument)
      this.effects.note()
      return js`...${spread}`
    }
    if (field.type === 'ObjectMethod') refuseSyntax(field)
    const { key, computed, value } = field as t.ObjectProperty
    if (computed) return js`[${this.coerced(key)}]: ${this.valueOf(value)}`
    const name = key.type === 'Identifier' ? key.name : literalIn(key)
    if (name === undefined || name === '__proto__') refuse('the recipe writes an object with an odd key')
    return js`${identifier(name) ?? literal(name)}: ${this.valueOf(value)}`
  }

  private ofMember(node: Member): Code {
    const isChainEnd =
      node.type === 'MemberExpression' && /^(Optional|Numeric)/.test(unwrap(node.object).type)
    const object = isChainEnd ? js`(${this.valueOf(node.object)})` : this.operand(node.object)
    if (node.optional) this.effects.pin()
    const name = identifier(nameOfMember(node))
    const key =
      name ??
      js`[${node.computed ? this.valueOf(node.property) : literal(nameOfMember(node) ?? refuseSyntax(node.property))}]`
    this.effects.note()
    return js`${object}${node.optional ? js`?.` : name ? js`.` : js``}${key}`
  }

  private ofUnary(node: t.UnaryExpression): Code {
    if (node.operator === 'delete' || node.operator === 'throw') refuseSyntax(node)
    const argument = this.operand(node.argument, node.operator === '!')
    if (/^[-+~]$/.test(node.operator)) this.coerce(node.argument)
    return js`${operator(node.operator)}${/^\w/.test(node.operator) ? js` ` : js``}${argument}`
  }

  private ofBinary({ left, operator: sign, right }: t.BinaryExpression): Code {
    if (/^(in|instanceof|\|>)$/.test(sign)) refuse(`the recipe uses \`${sign}\``)
    const isNullTest =
      /^[!=]==?$/.test(sign) && [left, right].some((side) => isNullish(side) && !this.bindings.get(side))
    const code = js`${this.operand(left, isNullTest)} ${operator(sign)} ${this.operand(right, isNullTest)}`
    if (!isNullTest && !/^[!=]==$/.test(sign)) this.coerce(left, right)
    return code
  }

  /** Each part is made text before the next is evaluated. */
  private ofTemplate({ quasis, expressions }: t.TemplateLiteral): Code {
    const [first = '', ...texts] = quasis.map(({ value }) => value.cooked)
    return expressions.reduce<Code>((code, part, index) => {
      const text = texts[index]
      return js`${code}.concat(${commas([this.coerced(part), ...(text ? [literal(text)] : [])])})`
    }, literal(first))
  }

  private coerced(node: t.Node): Code {
    const code = this.valueOf(node)
    this.coerce(node)
    return code
  }

  /** An operand that decides what else is evaluated. */
  private decider(node: t.Node, isTested: boolean): Code {
    const code = this.operand(node, isTested)
    this.effects.pin()
    return code
  }

  /** An expression that can stand beside any operator. */
  private operand(node: t.Node, isTested = false): Code {
    const code = this.valueOf(node, isTested)
    const isWhole = /^(Identifier|StringLiteral|(Optional)?MemberExpression|CallExpression)$/.test(
      unwrap(node).type,
    )
    return isWhole || isAtom(code) ? code : js`(${code})`
  }

  /** A whole expression, whose effects happen here. `isTested` says that nothing but its truth matters. */
  evaluate(node: t.Node, isTested = false): Code {
    return this.effects.once(node, () => this.valueOf(node, isTested))
  }

  /** A part of an expression. */
  valueOf(given: t.Node, isTested = false): Code {
    const node = unwrap(given)
    const value = literalIn(node)
    if (value !== undefined) return literal(value)
    if (this.reads.isPlace(node)) return this.reads.valueAt(node, isTested)
    if (node.type === 'Identifier') return this.ofName(node)
    if (!isFresh(node)) this.frame.mayThrow = true
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.ofMember(node)
      case 'UnaryExpression':
        return this.ofUnary(node)
      case 'BinaryExpression':
        return this.ofBinary(node)
      case 'LogicalExpression':
        return js`${this.decider(node.left, isTested)} ${operator(node.operator)} ${this.operand(node.right, isTested)}`
      case 'ConditionalExpression':
        return js`${this.decider(node.test, true)} ? ${this.operand(node.consequent, isTested)} : ${this.operand(node.alternate, isTested)}`
      case 'TemplateLiteral':
        return this.ofTemplate(node)
      case 'ObjectExpression':
        this.frame.mayThrow ||= node.properties.some(
          (field) => field.type === 'SpreadElement' || field.computed,
        )
        return node.properties.length
          ? js`{ ${commas(node.properties.map((field) => this.ofField(field)))} }`
          : js`{}`
      case 'ArrayExpression':
        return js`[${commas(node.elements.map((element) => (element ? this.valueOf(element) : refuse('the recipe writes an array with a hole'))))}]`
      case 'CallExpression':
        return this.ofCall(node)
      default:
        return refuseSyntax(node)
    }
  }
}

/** The binding of each name in a recipe, whether that declares it or uses it. */
export function bindingsIn(recipe: NodePath): Map<t.Node, Binding | undefined> {
  const bindings = new Map<t.Node, Binding | undefined>()
  recipe.traverse({ Identifier: ({ node, scope }) => void bindings.set(node, scope.getBinding(node.name)) })
  return bindings
}
