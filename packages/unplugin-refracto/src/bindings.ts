// What a name stands for.

import type { Binding, NodePath, Scope } from '@babel/traverse'
import * as t from '@babel/types'
import { inside, literalIn, nameOfKey, nameOfMember, unwrap } from './syntax.js'

function namesDeclaredBy(node: t.Node): string[] {
  if (t.isTSParameterProperty(node)) return Object.keys(t.getBindingIdentifiers(node.parameter))
  if (t.isExportNamedDeclaration(node)) return Object.keys(t.getBindingIdentifiers(node))
  const isNamed =
    t.isTSEnumDeclaration(node) || t.isTSModuleDeclaration(node) || t.isTSImportEqualsDeclaration(node)
  return isNamed && t.isIdentifier(node.id) ? [node.id.name] : []
}

/** What may declare names in a scope. A namespace also sees what its other blocks export. */
function declarationsIn({ block, path }: Scope): t.Node[] {
  if (t.isFunction(block))
    return [...block.params, ...(t.isBlockStatement(block.body) ? block.body.body : [])]
  if (t.isBlockStatement(block)) return block.body
  const siblings = t.isTSModuleBlock(block) ? (path.getStatementParent()?.container as t.Node[]) : []
  return siblings
    .map((each) => (t.isExportNamedDeclaration(each) ? each.declaration : each))
    .flatMap((each) => (t.isTSModuleDeclaration(each) && t.isTSModuleBlock(each.body) ? each.body.body : []))
}

const hiddenByScope = new WeakMap<Scope, Set<string>>()

/** Whether TypeScript declares a name in a scope in a way that Babel does not know of. */
function hides(scope: Scope, name: string): boolean {
  if (!hiddenByScope.has(scope))
    hiddenByScope.set(scope, new Set(declarationsIn(scope).flatMap(namesDeclaredBy)))
  return !!hiddenByScope.get(scope)?.has(name)
}

export function bindingOf(node: t.Node, scope: Scope): Binding | undefined {
  if (node.type !== 'Identifier') return undefined
  const binding = scope.getBinding(node.name)
  if (!binding) return undefined
  for (let inner = scope; inner && inner !== binding.scope; inner = inner.parent)
    if (hides(inner, node.name)) return undefined
  return binding
}

/** What a name that never changes was given: a function's declaration, or an initial value. */
export function constantNamed(node: t.Node, scope: Scope): NodePath | undefined {
  const binding = bindingOf(node, scope)
  if (!binding?.constant) return undefined
  const { path } = binding
  if (path.isFunctionDeclaration()) return path
  return binding.kind === 'const' &&
    path.isVariableDeclarator() &&
    t.isIdentifier(path.node.id) &&
    path.node.init
    ? (path.get('init') as NodePath)
    : undefined
}

/** What an expression is, through types and constants. */
export function valueOf(given: NodePath): NodePath {
  let path = inside(given)
  // A constant may be made of itself.
  for (let turn = 0, next; turn < 100 && (next = constantNamed(path.node, path.scope)); turn++)
    path = inside(next)
  return path
}

/** The function that an expression surely is. */
export function functionAt(given: NodePath | undefined): NodePath<t.Function> | undefined {
  const path = given && valueOf(given)
  return path?.isFunction() ? path : undefined
}

/** The fields that an object literal is written with, and those of the literals that it spreads. */
export function fieldsOf(
  given: NodePath,
  seen = new Set<t.Node>(),
): [name: string | undefined, value: NodePath][] {
  const path = valueOf(given)
  if (seen.has(path.node)) return []
  seen.add(path.node)
  const maker = functionAt(path.isCallExpression() ? path.get('callee') : path)
  if (maker) return resultsOf(maker).flatMap((result) => fieldsOf(result, seen))
  if (!path.isObjectExpression()) return []
  return path.get('properties').flatMap((field) => {
    if (field.isSpreadElement()) return fieldsOf(field.get('argument'), seen)
    return [[nameOfKey(field.node as t.ObjectMember), field.isObjectProperty() ? field.get('value') : field]]
  })
}

/** The functions that an expression may be. It is a guess, and so must decide nothing but speed. */
export function functionsAt(given: NodePath | undefined): NodePath<t.Function>[] {
  const path = given && valueOf(given)
  if (path?.isMemberExpression()) {
    const fields = fieldsOf(path.get('object')).filter(([name]) => name === nameOfMember(path.node))
    return fields.flatMap(([, value]) => functionAt(value) ?? [])
  }
  // A function that makes one, or that wraps one as `useCallback` does.
  const maker = path?.isCallExpression() && functionAt(path.get('callee'))
  const made = maker
    ? resultsOf(maker)
    : path?.isCallExpression()
      ? path.get('arguments').slice(0, 1)
      : [path]
  return made.flatMap((each) => functionAt(each) ?? [])
}

/** The expressions that a function returns. */
export function resultsOf(fn: NodePath<t.Function>): NodePath[] {
  const body = fn.get('body')
  if (!body.isBlockStatement()) return [body]
  const results: NodePath[] = []
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement(statement) {
      if (statement.node.argument) results.push(statement.get('argument') as NodePath)
    },
  })
  return results
}

/** A function's parameters, without TypeScript's `this`. */
export const parametersOf = (fn: NodePath<t.Function>): NodePath[] =>
  (fn.get('params') as NodePath[]).filter(({ node }) => !t.isIdentifier(node, { name: 'this' }))

/** The variables that a parameter or a pattern declares or assigns. */
export const variablesIn = ({ node, scope }: NodePath): Binding[] =>
  Object.values(t.getBindingIdentifiers(node)).flatMap((name) => bindingOf(name, scope) ?? [])

/** A string that is written out, on the spot or in an earlier constant. */
export function textIn(node: t.Node | undefined, scope: Scope): string | undefined {
  const constant = node && constantNamed(unwrap(node), scope)?.node
  // One that is declared later may not be there yet.
  const isDeclared = constant && (constant.end as number) < (node.start as number)
  const value = node && literalIn(isDeclared ? constant : node)
  return typeof value === 'string' ? value : undefined
}
