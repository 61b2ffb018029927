// What the syntax round an expression does with its value.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { bindingOf } from '../../bindings.js'
import { isWrapper, literalIn, type Member, nameOfKey, outside, unwrap } from '../../syntax.js'

export type Use =
  /** It is dropped, or only asked whether it is there. */
  | { readonly role: 'test' }
  | { readonly role: 'owner'; readonly member: NodePath<Member> }
  /** It is put into a variable, a pattern or a member. */
  | { readonly role: 'assigned'; readonly target: NodePath }
  | { readonly role: 'argument'; readonly call: NodePath<t.CallExpression>; readonly index: number }
  | { readonly role: 'looped'; readonly loop: NodePath<t.ForOfStatement> }
  | { readonly role: 'spread'; readonly literal: NodePath; readonly spread: t.Node }
  | { readonly role: 'returned'; readonly fn: t.Node | undefined }
  | { readonly role: 'other' }

const TEST: Use = { role: 'test' }
const OTHER: Use = { role: 'other' }

/** Whether a comparison's answer is the same for every object. */
function ignoresObjects({ operator, left, right }: t.BinaryExpression, key: unknown): boolean {
  const other = unwrap(key === 'left' ? right : left)
  const isMissing = t.isNullLiteral(other) || t.isIdentifier(other, { name: 'undefined' })
  return /^[=!]==$/.test(operator)
    ? isMissing || literalIn(other) !== undefined
    : /^[=!]=$/.test(operator) && isMissing
}

/** Whether a literal can be built in parts, around one of its spreads. */
function canBeSplit(literal: t.Node, spread: t.Node): boolean {
  if (t.isArrayExpression(literal)) return literal.elements.every(Boolean)
  const isData = (field: t.Node): boolean =>
    t.isSpreadElement(field) || (t.isObjectProperty(field) && nameOfKey(field) !== '__proto__')
  return t.isObjectExpression(literal) && literal.properties[0] === spread && literal.properties.every(isData)
}

function find(path: NodePath): Use {
  const { key, parent } = path
  const outer = path.parentPath as NodePath
  if (isWrapper(parent)) return useOf(outer)
  if (key === 'test' && !t.isSwitchCase(parent)) return TEST
  switch (parent.type) {
    case 'ExpressionStatement':
      return TEST
    case 'UnaryExpression':
      return /^(!|typeof|void)$/.test(parent.operator) ? TEST : OTHER
    case 'BinaryExpression':
      return ignoresObjects(parent, key) ? TEST : OTHER
    case 'LogicalExpression':
      return key === 'left' && parent.operator === '&&' ? TEST : useOf(outer)
    case 'ConditionalExpression':
      return useOf(outer)
    case 'SequenceExpression':
      return key === parent.expressions.length - 1 ? useOf(outer) : TEST
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return key === 'object' ? { role: 'owner', member: outer as NodePath<Member> } : OTHER
    case 'VariableDeclarator':
      return { role: 'assigned', target: outer.get('id') as NodePath }
    case 'AssignmentExpression':
      return parent.operator === '=' && useOf(outer) === TEST
        ? { role: 'assigned', target: outer.get('left') as NodePath }
        : OTHER
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return typeof key === 'number'
        ? { role: 'argument', call: outer as NodePath<t.CallExpression>, index: key }
        : OTHER
    case 'ForOfStatement':
      return parent.await ? OTHER : { role: 'looped', loop: outer as NodePath<t.ForOfStatement> }
    case 'SpreadElement':
      return canBeSplit(outer.parent, parent)
        ? { role: 'spread', literal: outer.parentPath as NodePath, spread: parent }
        : OTHER
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
      return { role: 'returned', fn: path.getFunctionParent()?.node }
    default:
      return OTHER
  }
}

/** A long chain of `||` would otherwise be climbed once for each operand. */
const known = new WeakMap<NodePath, Use>()

/** The use of an expression's value, after any operators that pass it on as it is. */
export function useOf(path: NodePath): Use {
  if (!known.has(path)) known.set(path, find(path))
  return known.get(path) as Use
}

/** What is done with a member: `update` is any assignment but a plain one. */
export type Access = 'read' | 'set' | 'update' | 'call'

/** Whether a `?.` earlier in the chain would have to skip what follows this link. */
function hasRest(link: NodePath): boolean {
  const { parent, key } = outside(link)
  const isLink = t.isOptionalMemberExpression(parent) || t.isOptionalCallExpression(parent)
  return isLink && (key === 'object' || key === 'callee') && !parent.optional
}

/** Whether a key can be evaluated though its `?.` would have skipped it. */
function isHarmless({ node, scope }: NodePath<Member>): boolean {
  const key = unwrap(node.property)
  const binding = bindingOf(key, scope)
  const isDeclared =
    binding && !binding.scope.path.isProgram() && (binding.identifier.start as number) < (key.start as number)
  return !node.computed || literalIn(key) !== undefined || !!isDeclared
}

/** It gives nothing for a member that must stay as it is written. */
export function accessOf(member: NodePath<Member>): Access | undefined {
  const { parent, key, parentPath } = outside(member)
  const isCalled = key === 'callee' && !t.isNewExpression(parent)
  if (
    t.isPrivateName(member.node.property) ||
    key === 'tag' ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  )
    return undefined
  if (member.node.optional && (!isHarmless(member) || hasRest(isCalled ? (parentPath as NodePath) : member)))
    return undefined
  if (isCalled) return (parent as t.OptionalCallExpression).optional ? undefined : 'call'
  if (key === 'left' && t.isAssignmentExpression(parent, { operator: '=' })) return 'set'
  const isTarget =
    key === 'left'
      ? t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent) || t.isForXStatement(parent)
      : t.isUpdateExpression(parent) ||
        t.isArrayPattern(parent) ||
        t.isRestElement(parent) ||
        (key === 'value' && t.isObjectPattern(parentPath?.parent))
  return isTarget ? 'update' : 'read'
}
