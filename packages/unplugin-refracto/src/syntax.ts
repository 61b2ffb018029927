// Small questions about Babel's nodes.

import type { NodePath } from '@babel/traverse'
import type {
  CallExpression,
  Expression,
  MemberExpression,
  Node,
  ObjectMember,
  OptionalMemberExpression,
} from '@babel/types'

/** Why a call is left alone, in words that complete "It was not compiled because". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason)
}

const WRAPPERS =
  /^(TSAs|TSSatisfies|TSNonNull|TSInstantiation|TypeCast|Parenthesized)Expression$|^TSTypeAssertion$/

/** Whether it only gives a type to an expression, or puts it in parentheses. */
export const isWrapper = (node: Node): boolean => WRAPPERS.test(node.type)

/** The expression inside any of those. */
export const unwrap = (node: Node): Node =>
  isWrapper(node) ? unwrap((node as Node & { expression: Node }).expression) : node

export const inside = (path: NodePath): NodePath =>
  isWrapper(path.node) ? inside(path.get('expression') as NodePath) : path

export const outside = (path: NodePath): NodePath =>
  isWrapper(path.parent) ? outside(path.parentPath as NodePath) : path

export type Literal = string | number | boolean | null

/** The value of a literal, or `undefined` for any other expression. */
export function literalIn(given: Node): Literal | undefined {
  const node = unwrap(given)
  if (node.type === 'NullLiteral') return null
  if (node.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : node.quasis[0]?.value.cooked
  if (node.type === 'NumericLiteral') return Number.isFinite(node.value) ? node.value : undefined
  return node.type === 'StringLiteral' || node.type === 'BooleanLiteral' ? node.value : undefined
}

export type Member = MemberExpression | OptionalMemberExpression

export const isMember = (node: Node): node is Member => /^(Optional)?MemberExpression$/.test(node.type)

/** The name after a dot, or in brackets as a string. */
export function nameOfMember(node: Node): string | undefined {
  if (!isMember(node)) return undefined
  const name = node.computed
    ? literalIn(node.property)
    : node.property.type === 'Identifier' && node.property.name
  return typeof name === 'string' ? name : undefined
}

/** The name of the function or the method that is called. */
export function nameOfCallee({ callee }: CallExpression): string | undefined {
  const node = unwrap(callee)
  return node.type === 'Identifier' ? node.name : nameOfMember(node)
}

/** A field's key, if it is written out. */
export function nameOfKey({ key, computed }: ObjectMember): string | undefined {
  const name = !computed && key.type === 'Identifier' ? key.name : literalIn(key)
  return name === undefined ? undefined : String(name)
}

/** Whether a function or a module starts with a directive. */
export function hasDirective(node: Node, text: string): boolean {
  const body = node.type === 'Program' ? node : 'params' in node && 'body' in node && node.body
  return !!body && 'directives' in body && body.directives.some(({ value }) => value.value === text)
}

export function argumentsOf(call: CallExpression): Expression[] {
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) refuse('it spreads its arguments')
  return call.arguments as Expression[]
}

export const isFunction = (node: Node): boolean => /^(Arrow)?FunctionExpression$/.test(unwrap(node).type)

/** Whether evaluating it runs none of the program. */
export const isInert = (node: Node): boolean =>
  unwrap(node).type === 'Identifier' || literalIn(node) !== undefined || isFunction(node)
