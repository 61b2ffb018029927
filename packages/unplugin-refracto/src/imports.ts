import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { type Code, identifier, js } from '@refracto/codegen'
import { bindingOf } from './bindings.js'
import { nameOfMember, unwrap } from './syntax.js'

/** Another module's export, as this one uses it. */
export interface Export {
  readonly source: string
  readonly name: string
  /** What the module has bound: the export, or its namespace. */
  readonly local: string
  /** How the top of the module names it, if that name can be written. */
  readonly code: Code | undefined
}

export const isOfEngine = (used: Export | undefined): used is Export =>
  /^refracto(\/(closure|jit|van-laarhoven|proxy))?$/.test(used?.source ?? '')

/** The export that an expression stands for. It goes by bindings, so a local of the same name is none. */
export function exportIn(given: Node, scope: Scope): Export | undefined {
  const node = unwrap(given)
  const head = node.type === 'MemberExpression' ? unwrap(node.object) : node
  const specifier = bindingOf(head, scope)?.path
  if (head.type !== 'Identifier' || specifier?.parent.type !== 'ImportDeclaration') return undefined
  const { node: binding, parent } = specifier
  const isNamespace = binding.type === 'ImportNamespaceSpecifier'
  if (parent.importKind === 'type' || isNamespace === (head === node)) return undefined
  const imported = binding.type === 'ImportSpecifier' ? binding.imported : undefined
  const member = nameOfMember(node)
  const name = isNamespace
    ? member
    : imported?.type === 'Identifier'
      ? imported.name
      : (imported?.value ?? 'default')
  if (name === undefined) return undefined
  const [local, field] = [identifier(head.name), identifier(member)]
  return {
    source: parent.source.value,
    name,
    local: head.name,
    code: local && field ? js`${local}.${field}` : local,
  }
}
