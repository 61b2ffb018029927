// A recipe's expressions. What they read from the draft must be a primitive, or only be tested, since a draft is not the
// object that it stands for. The library may evaluate them again, so whatever may have an effect is told to `Effects`.

import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { block, type Code, commas, identifier, ifThen, js, literal, operator } from '@refracto/codegen'
import { not } from '../phrases.js'
import { isPrimitive, literalIn, nameOfMember, refuse, unwrap } from '../syntax.js'
import type { Effects } from './effects.js'
import type { Frame, Local } from './frame.js'
import { type Key, mayHold, type Place } from './places.js'

const GLOBALS = /^(undefined|NaN|Infinity)$/
const PURE_MATH = /^(abs|ceil|floor|max|min|pow|round|sign|sqrt|trunc)$/

type Member = t.MemberExpression | t.OptionalMemberExpression

export const isMember = (node: t.Node): node is Member => /^(Optional)?MemberExpression$/.test(node.type)

const isNullish = (node: t.Node): boolean =>
  literalIn(node) === null || (node.type === 'Identifier' && node.name === 'undefined')

const words = (type: string): string => type.replace(/\B[A-Z]/g, ' $&').toLowerCase()

export const refuseSyntax = ({ type }: t.Node): never => refuse(`the recipe has this syntax: ${words(type)}`)

export class Expressions {
  constructor(
    private readonly frame: Frame,
    private readonly effects: Effects,
    /** The binding of each name that the recipe uses. */
    private readonly bindings: ReadonlyMap<t.Node, Binding | undefined>,
  ) {}

  private localOf(node: t.Node): Local | undefined {
    const binding = this.bindings.get(node)
    return binding && this.frame.locals.get(binding)
  }

  declare(name: t.Node | undefined, local: Local): void {
    const binding = name?.type === 'Identifier' && this.bindings.get(name)
    if (!binding) refuse('the recipe destructures, or has a default value')
    this.frame.locals.set(binding, local)
  }

  /** Whether it leads into the draft. */
  isPlace(given: t.Node): boolean {
    const node = unwrap(given)
    if (isMember(node)) return this.isPlace(node.object)
    return node.type === 'CallExpression' ? this.searchIn(node) === 'find' : !!this.localOf(node)?.place
  }

  private searchIn(call: t.CallExpression): string | undefined {
    const callee = unwrap(call.callee)
    const name = nameOfMember(callee)
    return isMember(callee) && (name === 'find' || name === 'findIndex') && this.isPlace(callee.object)
      ? name
      : undefined
  }

  placeOf(given: t.Node): Place {
    const node = unwrap(given)
    if (node.type === 'CallExpression') return this.search(node).place
    if (isMember(node)) {
      const outer = this.placeOf(node.object)
      return { ...outer, keys: [...outer.keys, this.keyOf(node, outer)] }
    }
    const { place, since = [] } = this.localOf(node) as Local & { place: Place }
    const isLeft =
      !place.from &&
      this.frame.written.some(
        (each) => !each.isPush && !since.includes(each) && mayHold(each.keys, place.keys),
      )
    if (isLeft) refuse(`\`${(node as t.Identifier).name}\` is used after the recipe may have replaced it`)
    return place
  }

  private keyOf(node: Member, outer: Place): Key {
    const { frame } = this
    const name = nameOfMember(node)
    // An array takes such a name for an index.
    if (name !== undefined && !/^\d/.test(name)) return name
    if (node.property.type === 'PrivateName') refuseSyntax(node.property)
    // A key is evaluated only if the way to it is there.
    const container = frame.walk(outer).at(-1) as Code
    if (node.optional) frame.breakOutIf(not(container))
    return frame.held('key', this.evaluate(node.property))
  }

  /** `find` or `findIndex`, as a loop. An index that is not found is no slot, whatever is pushed later. */
  private search(call: t.CallExpression): { place: Place; index: Code; element: Code } {
    const { frame } = this
    const test = call.arguments.length === 1 && call.arguments[0] && unwrap(call.arguments[0])
    if (
      !test ||
      test.type !== 'ArrowFunctionExpression' ||
      test.async ||
      test.params.length !== 1 ||
      test.body.type === 'BlockStatement'
    )
      refuse('the test of a search is not an arrow function of one parameter and one expression')
    const outer = this.placeOf((unwrap(call.callee) as Member).object)
    const list = frame.walk(outer).at(-1) as Code
    frame.breakOutIf(not(frame.call('isPlainArray', list)))
    const [index, at] = [frame.variable('index', js`-1`), frame.names.name('i')]
    const body = frame.apart(() => {
      const element = frame.variable('element', js`${list}[${at}]`)
      this.declare(test.params[0], { value: element, place: { from: element, keys: [] } })
      const passes = this.effects.once(test.body, () => this.valueOf(test.body, true), true)
      frame.add(ifThen(passes, js`${index} = ${at}`, js`break`))
    })
    frame.add(block(js`for (let ${at} = 0; ${at} < ${list}.length; ${at}++)`, body))
    return {
      place: { ...outer, keys: [...outer.keys, index] },
      index,
      element: js`${index} < 0 ? undefined : ${list}[${index}]`,
    }
  }

  /** What a `const` holds. */
  localFor(given: t.Node): Local {
    const { frame } = this
    const node = unwrap(given)
    if (!this.isPlace(node)) return { value: frame.variable('local', this.ofConstant(node)) }
    const found = node.type === 'CallExpression' ? this.search(node) : undefined
    const place = found?.place ?? this.placeOf(node)
    const value = found ? frame.variable('found', found.element) : (frame.walk(place).at(-1) as Code)
    return { value, place, since: frame.written }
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

  private ofDraft(node: t.Node, isTested: boolean): Code {
    const { frame } = this
    const value = (this.localOf(node)?.value ?? this.localFor(node).value) as Code
    if (!isTested) frame.breakOutIf(frame.call('isObject', value))
    return value
  }

  private ofName(node: t.Identifier): Code {
    const { frame } = this
    const binding = this.bindings.get(node)
    const local = this.localOf(node)?.value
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
    return isPrimitive(node) || this.isPlace(node) || unwrap(node).type === 'CallExpression'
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
    if (this.searchIn(node)) return this.search(node).index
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
    return isWhole || /^[\w$]+$/.test(String(code)) ? code : js`(${code})`
  }

  /** A whole expression, whose effects happen here. `isTested` says that nothing but its truth matters. */
  evaluate(node: t.Node, isTested = false): Code {
    return this.effects.once(node, () => this.valueOf(node, isTested))
  }

  private valueOf(given: t.Node, isTested = false): Code {
    const node = unwrap(given)
    const value = literalIn(node)
    if (value !== undefined) return literal(value)
    if (this.isPlace(node)) return this.ofDraft(node, isTested)
    if (node.type === 'Identifier') return this.ofName(node)
    if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') this.frame.mayThrow = true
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
