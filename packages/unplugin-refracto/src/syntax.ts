// Small questions about Babel's nodes.

import type { Scope } from '@babel/traverse'
import type {
  CallExpression,
  Expression,
  MemberExpression,
  Node,
  OptionalMemberExpression,
} from '@babel/types'

/** Why a call is left alone, in words that complete "It was not compiled because". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason)
}

const words = (type: string): string => type.replace(/\B[A-Z]/g, ' $&').toLowerCase()

export const refuseSyntax = ({ type }: Node): never => refuse(`the recipe has this syntax: ${words(type)}`)

const WRAPPERS =
  /^(TSAs|TSSatisfies|TSNonNull|TSInstantiation|TypeCast|Parenthesized)Expression$|^TSTypeAssertion$/

/** The expression inside any types and parentheses. */
export function unwrap(node: Node): Node {
  return WRAPPERS.test(node.type) ? unwrap((node as Node & { expression: Node }).expression) : node
}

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

/** Whether its syntax shows that it gives no object. */
export const isPrimitive = (node: Node): boolean =>
  literalIn(node) !== undefined || /^(Binary|Unary)Expression$|^TemplateLiteral$/.test(unwrap(node).type)

/** Whether it writes out a new object or array. */
export const isFresh = (node: Node): boolean => /^(Object|Array)Expression$/.test(unwrap(node).type)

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

export function argumentsOf(call: CallExpression): Expression[] {
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) refuse('it spreads its arguments')
  return call.arguments as Expression[]
}

export const isFunction = (node: Node): boolean => /^(Arrow)?FunctionExpression$/.test(unwrap(node).type)

/** Whether evaluating it runs none of the program. */
export const isInert = (node: Node): boolean =>
  unwrap(node).type === 'Identifier' || literalIn(node) !== undefined || isFunction(node)

/** Whether evaluating it runs none of the program but getters. */
export function isRead(given: Node): boolean {
  const node = unwrap(given)
  return node.type === 'MemberExpression' ? isRead(node.object) && isRead(node.property) : isInert(node)
}

/** The `const` that a name stands for, if it has a value of its own. */
export function constantNamed(node: Node, scope: Scope): { init: Expression; scope: Scope } | undefined {
  const binding = node.type === 'Identifier' ? scope.getBinding(node.name) : undefined
  const declarator = binding?.kind === 'const' ? binding.path.node : undefined
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return undefined
  return declarator.init && binding ? { init: declarator.init, scope: binding.path.scope } : undefined
}
