// Rewrites the expressions that touch a draft into calls of `refracto/compiled`. Statements stay as they are.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import type { Output } from '../../output.js'
import { type Member, nameOfMember, outside } from '../../syntax.js'
import type { Element } from '../analyse/elements.js'
import type { Flow, Operation, Source } from '../analyse/flow.js'
import { useOf } from '../analyse/uses.js'
import { CURSOR, HANDLE } from '../analyse/variables.js'

function needOf(element: Element | undefined): t.Node | undefined {
  if (element?.keys) return t.arrayExpression(element.keys.map((key) => t.stringLiteral(key)))
  return element?.level === HANDLE ? t.booleanLiteral(true) : undefined
}

const keyOf = (member: Member): t.Node =>
  member.computed ? member.property : t.stringLiteral(nameOfMember(member) as string)

class Rewriter {
  /** The reads that give no handle. */
  readonly #handedOut = new Set<t.Node>()

  constructor(
    private readonly flow: Flow,
    private readonly output: Output,
  ) {}

  #ownerOf({ object, optional }: Member): t.Node {
    return optional ? this.output.call('orEmpty', object) : object
  }

  #read(path: NodePath<Member>, hasHandle: boolean): void {
    const { node } = path
    const isTested = useOf(path).role === 'test'
    const needsHandle = !!this.flow.sources.get(node)?.limit() && !isTested
    if (!needsHandle && (!hasHandle || !isTested)) this.#handedOut.add(node)
    if (!needsHandle && !hasHandle) return
    const name = this.#handedOut.has(node) ? 'read' : 'get'
    this.output.replace(path, this.output.call(name, this.#ownerOf(node), keyOf(node)))
  }

  #method(path: NodePath<Member>, element: Element | undefined): void {
    const { node } = path
    const bound = this.output.call(
      'method',
      this.#ownerOf(node),
      t.stringLiteral(nameOfMember(node) as string),
      needOf(element),
    )
    const call = outside(path).parentPath as NodePath<t.CallExpression>
    if (node.optional) this.output.replace(call, t.optionalCallExpression(bound, call.node.arguments, true))
    else this.output.replace(path, bound)
  }

  /** Each part is joined on as soon as it has been evaluated, since a later one may change the draft. */
  #array({ elements }: t.ArrayExpression, spreads: ReadonlySet<t.Node>): t.Node {
    const parts: t.Node[] = [t.arrayExpression()]
    let rest = parts[0] as t.ArrayExpression | undefined
    for (const element of elements) {
      if (t.isSpreadElement(element) && spreads.has(element)) [rest] = [void parts.push(element.argument)]
      else if (rest) rest.elements.push(element)
      else parts.push((rest = t.arrayExpression([element])))
    }
    return parts.reduce((start, more) => this.output.call('join', start, more))
  }

  #object({ properties: [spread, ...rest] }: t.ObjectExpression): t.Node {
    const copy = this.output.call('copy', (spread as t.SpreadElement).argument)
    return rest.length ? this.output.call('merge', copy, t.objectExpression(rest)) : copy
  }

  operation(operation: Operation): void {
    const { output } = this
    const { path } = operation
    const member = path.node as Member
    // One trap of a Proxy costs no more than asking it for its handle.
    const isOneTrap = 'hasHandle' in operation && !operation.hasHandle && !this.flow.givenHandles.has(member)
    if (isOneTrap && operation.sort !== 'read') return undefined
    switch (operation.sort) {
      case 'read':
        return this.#read(path as NodePath<Member>, operation.hasHandle)
      case 'set': {
        const assignment = outside(path).parentPath as NodePath<t.AssignmentExpression>
        return output.replace(
          assignment,
          output.call('set', member.object, keyOf(member), assignment.node.right),
        )
      }
      case 'update':
        return output.replace(
          path,
          t.memberExpression(output.call('member', member.object, keyOf(member)), t.identifier('value')),
        )
      case 'method':
        return this.#method(path as NodePath<Member>, operation.element)
      case 'spread':
        return output.replace(
          path,
          path.isArrayExpression()
            ? this.#array(path.node, operation.spreads)
            : this.#object(path.node as t.ObjectExpression),
        )
      case 'keysOf':
      case 'valuesOf':
        return output.replace(path, output.call(operation.sort, (path.node as t.CallExpression).arguments[0]))
      default:
        return undefined
    }
  }

  /** Lowers a source to the level that the code round it can take. */
  source({ path, level, limit }: Source): void {
    if (level <= limit() || this.#handedOut.has(path.node)) return undefined
    const lowered = (inner: t.Node): t.Expression =>
      this.output.call(level === CURSOR && limit() ? 'keep' : 'handOut', inner)
    const { parent, parentPath, node } = path
    if (!t.isObjectProperty(parent, { shorthand: true }) || !t.isIdentifier(node))
      return this.output.wrap(path, lowered)
    return this.output.replace(
      parentPath as NodePath,
      t.objectProperty(t.identifier(node.name), lowered(node)),
    )
  }

  loop(operation: Operation): void {
    if (operation.sort !== 'each') return
    const list = operation.path.get('right') as NodePath
    this.output.wrap(list, (inner) => this.output.call('each', inner, needOf(operation.element)))
  }
}

export function rewrite(flow: Flow, output: Output): void {
  const rewriter = new Rewriter(flow, output)
  flow.operations.forEach((operation) => rewriter.operation(operation))
  flow.sources.forEach((source) => rewriter.source(source))
  flow.operations.forEach((operation) => rewriter.loop(operation))
}
