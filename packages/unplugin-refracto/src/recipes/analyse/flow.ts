// Follows a recipe's draft from its parameter to every expression that may be a part of it.

import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { functionAt, parametersOf, variablesIn } from '../../bindings.js'
import type { Survey } from '../../survey.js'
import { inside, type Member, nameOfMember, outside, unwrap } from '../../syntax.js'
import { ARRAY_METHODS, callbackOf, type Element, elementFor } from './elements.js'
import { wasReplaced } from './replaced.js'
import { type Access, accessOf, type Use, useOf } from './uses.js'
import { CURSOR, HANDLE, type Level, PROXY, usesOf, Variables } from './variables.js'

/** An expression that may be a draft. */
export interface Source {
  readonly path: NodePath
  readonly level: Level
  /** The highest level that the code round it can take. That may depend on what is found later. */
  readonly limit: () => Level
}

/** An expression that takes a source, and can be rewritten to take its handle. */
export type Operation = { readonly path: NodePath } & (
  | { readonly sort: Exclude<Access, 'call'>; readonly hasHandle: boolean }
  | { readonly sort: 'method'; readonly element: Element | undefined }
  | { readonly sort: 'each'; readonly element: Element }
  | { readonly sort: 'spread'; readonly spreads: ReadonlySet<t.Node> }
  | { readonly sort: 'keysOf' | 'valuesOf' }
)

const ANY = (): Level => CURSOR
const NONE = (): Level => PROXY

/** The name of a method of one of the language's own objects, such as `Object.keys`. */
function builtInCalledBy({ node, scope }: NodePath<t.CallExpression>): string | undefined {
  const callee = unwrap(node.callee)
  const owner = t.isMemberExpression(callee) ? callee.object : callee
  const isGlobal = t.isIdentifier(owner) && /^[A-Z]/.test(owner.name) && !scope.getBinding(owner.name)
  return isGlobal ? `${owner.name}.${nameOfMember(callee)}` : undefined
}

export class Flow {
  readonly sources = new Map<t.Node, Source>()
  readonly operations = new Map<t.Node, Operation>()
  /** The members that are assigned what may be a handle. */
  readonly givenHandles = new Set<t.Node>()
  readonly #held = new Map<Binding, Level>()
  readonly #variables: Variables
  /** The callbacks of `map` that may return handles. */
  readonly #mappers = new Set<t.Node | undefined>()
  readonly #handedOut = new Set<NodePath>()
  readonly #pending: [NodePath, Level][] = []

  constructor(private readonly survey: Survey) {
    this.#variables = new Variables(survey)
  }

  enter(recipe: NodePath<t.Function>): void {
    const [draft] = parametersOf(recipe)
    if (draft && !this.survey.objectionAt(recipe)) this.#hold(draft, PROXY)
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const [path, level] = next
      if (level <= (this.sources.get(path.node)?.level ?? -1)) continue
      this.sources.set(path.node, { path, level, limit: this.#follow(path, level, useOf(path)) })
    }
  }

  /** For each function, in how many places it gives what may be a draft to a call that is not compiled. */
  countHandedOut(): Map<t.Node, number> {
    const counts = new Map<t.Node, number>()
    for (const path of this.#handedOut)
      for (const { node } of path.getAncestry().filter((each) => each.isFunction()))
        counts.set(node, (counts.get(node) ?? 0) + 1)
    return counts
  }

  #hold(target: NodePath, level: Level): void {
    for (const binding of variablesIn(target)) {
      if (binding.scope.path.isProgram() || level <= (this.#held.get(binding) ?? -1)) continue
      this.#held.set(binding, level)
      for (const use of usesOf(binding))
        if (use.isIdentifier() && (level || !this.survey.objectionAt(use))) this.#pending.push([use, level])
    }
  }

  #assign(target: NodePath, level: Level): Source['limit'] {
    const [binding] = target.isIdentifier() ? variablesIn(target) : []
    const limit = binding ? this.#variables.wantedBy(binding) : PROXY
    this.#hold(target, level < limit ? level : limit)
    return () => limit
  }

  #add(operation: Operation, givesDrafts?: boolean, result = operation.path): Source['limit'] {
    this.operations.set(operation.path.node, operation)
    if (givesDrafts) this.#pending.push([result, HANDLE])
    return ANY
  }

  #follow(path: NodePath, level: Level, use: Use): Source['limit'] {
    switch (use.role) {
      case 'test':
        return ANY
      case 'owner':
        return this.#member(use.member, level)
      case 'assigned': {
        const target = inside(use.target)
        if (!target.isMemberExpression()) return this.#assign(target, level)
        if (level) this.givenHandles.add(target.node)
        return () => (this.operations.has(target.node) ? CURSOR : PROXY)
      }
      case 'argument':
        return this.#argument(path, level, use.call, use.index)
      case 'looped':
        return this.#loop(use.loop)
      case 'spread': {
        const earlier = this.operations.get(use.literal.node)
        const spreads = new Set([...(earlier?.sort === 'spread' ? earlier.spreads : []), use.spread])
        return this.#add({ sort: 'spread', path: use.literal, spreads }, true)
      }
      case 'returned':
        return () => (this.#mappers.has(use.fn) ? CURSOR : PROXY)
      default:
        return NONE
    }
  }

  #member(member: NodePath<Member>, level: Level): Source['limit'] {
    const access = accessOf(member)
    if (!access) return NONE
    if (access === 'call') return this.#method(member)
    const earlier = this.operations.get(member.node)
    const hasHandle = level > PROXY || (!!earlier && 'hasHandle' in earlier && earlier.hasHandle)
    return this.#add({ sort: access, path: member, hasHandle }, access === 'read' && !wasReplaced(member))
  }

  #method(member: NodePath<Member>): Source['limit'] {
    const name = nameOfMember(member.node)
    const method = ARRAY_METHODS.get(name)
    const call = outside(member).parentPath as NodePath<t.CallExpression>
    const callback = method?.elements.length
      ? callbackOf(call, method, this.#variables, this.survey)
      : undefined
    if (!method || (method.elements.length && !callback)) return NONE
    for (const { target, level } of callback?.elements ?? []) if (target) this.#hold(target, level)
    const fn = callback?.fn.node
    // No other code can call one that is written on the spot, and has no name.
    const isPrivate = fn === unwrap(call.node.arguments[0] ?? call.node) && !Reflect.get(fn, 'id')
    if (name === 'map' && isPrivate && !fn.async && !fn.generator) this.#mappers.add(fn)
    return this.#add(
      { sort: 'method', path: member, element: callback?.elements[0] },
      method.givesDrafts,
      call,
    )
  }

  #loop(loop: NodePath<t.ForOfStatement>): Source['limit'] {
    const left = loop.get('left')
    const isDeclared = left.isVariableDeclaration() && /^(const|let)$/.test(left.node.kind)
    const element = isDeclared && elementFor(left.get('declarations.0.id') as NodePath, this.#variables)
    this.#hold(element ? (element.target as NodePath) : left, element ? element.level : PROXY)
    return element ? this.#add({ sort: 'each', path: loop, element }) : NONE
  }

  #argument(path: NodePath, level: Level, call: NodePath<t.CallExpression>, index: number): Source['limit'] {
    const builtIn = call.isCallExpression() ? builtInCalledBy(call) : undefined
    if (call.node.arguments.length === 1 && (builtIn === 'Object.keys' || builtIn === 'Object.values'))
      return this.#add(
        { sort: builtIn === 'Object.keys' ? 'keysOf' : 'valuesOf', path: call },
        builtIn === 'Object.values',
      )
    const helper = functionAt(call.get('callee'))
    const isInPlace = !call.node.arguments.slice(0, index).some((each) => t.isSpreadElement(each))
    const parameter = helper && isInPlace && !this.survey.objectionAt(helper) && parametersOf(helper)[index]
    if (!parameter || parameter.isRestElement()) {
      if (!/^(Math|Number|String|Boolean|Date)\./.test(builtIn ?? '')) this.#handedOut.add(path)
      return NONE
    }
    // What it returns, it hands out.
    if (call.isCallExpression()) this.#pending.push([call, PROXY])
    return this.#assign(parameter, level)
  }
}
