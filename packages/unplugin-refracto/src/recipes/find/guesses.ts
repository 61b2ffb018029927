// A recipe whose host is in another module shows what it is only by how it is written.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { bindingOf, parametersOf, resultsOf } from '../../bindings.js'
import { nameOfKey, nameOfMember, outside } from '../../syntax.js'

function isWrittenThrough(reference: NodePath): boolean {
  let member = outside(reference)
  while (member.key === 'object') member = outside(member.parentPath as NodePath)
  const { key, parent, node } = member
  if (key === 'callee') return /^(push|splice|unshift|shift|pop)$/.test(nameOfMember(node) ?? '')
  const isChanged = t.isUpdateExpression(parent) || t.isUnaryExpression(parent, { operator: 'delete' })
  return t.isMemberExpression(node) && (isChanged || (key === 'left' && t.isAssignmentExpression(parent)))
}

function writesToItsFirst(fn: NodePath<t.Function>): boolean {
  const [first] = parametersOf(fn)
  return !!first && !!bindingOf(first.node, fn.scope)?.referencePaths.some(isWrittenThrough)
}

/** An updater that mutates, or that returns nothing, can only be a recipe, whatever its setter is. */
export const mutates = (fn: NodePath<t.Function>): boolean =>
  parametersOf(fn).length === 1 &&
  (writesToItsFirst(fn) || resultsOf(fn).every(({ node }) => t.isUnaryExpression(node, { operator: 'void' })))

function nameOfType(node: t.Node | undefined): string {
  const annotation: t.Node | undefined = node && Reflect.get(node, 'typeAnnotation')
  const type = t.isTSTypeAnnotation(annotation) && annotation.typeAnnotation
  return type && t.isTSTypeReference(type) && t.isIdentifier(type.typeName) ? type.typeName.name : ''
}

const isAction = (node: t.Node | undefined): boolean =>
  t.isIdentifier(node, { name: 'action' }) ||
  (t.isObjectPattern(node) &&
    node.properties.some((each) => t.isObjectProperty(each) && nameOfKey(each) === 'payload'))

/** Whether its types or its parameters' names say so. One that the module calls itself is a helper, and is found from there. */
export function looksLikeRecipe(fn: NodePath<t.Function>): boolean {
  const [state, action] = parametersOf(fn).map(({ node }) => node)
  const name: t.Node | undefined =
    Reflect.get(t.isVariableDeclarator(fn.parent) ? fn.parent : fn.node, 'id') ?? undefined
  const isTyped =
    nameOfType(name) === 'CaseReducer' ||
    /^(Writable)?Draft$/.test(nameOfType(state)) ||
    nameOfType(action) === 'PayloadAction'
  const isNamed =
    t.isIdentifier(state, { name: 'draft' }) || (t.isIdentifier(state, { name: 'state' }) && isAction(action))
  if (!isTyped && !(isNamed && writesToItsFirst(fn))) return false
  return !(name && bindingOf(name, fn.parentPath.scope)?.referencePaths.some(({ key }) => key === 'callee'))
}
