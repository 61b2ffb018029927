import type { Scope } from '@babel/traverse'
import type { ImportDeclaration, Node } from '@babel/types'
import { type Code, identifier, js } from '@refracto/codegen'
import { nameOfMember, unwrap } from './syntax.js'

const ENGINES = /^refracto(\/(closure|jit|van-laarhoven|proxy))?$/

export const isOurs = ({ source }: ImportDeclaration): boolean =>
  ENGINES.test(source.value) || /^refracto\/(draft|immer)$/.test(source.value)

/** One of refracto's exports, as a module uses it. */
export interface Export {
  readonly entry: 'engine' | 'draft' | 'immer'
  readonly name: string
  /** What the module has bound: the export, or its namespace. */
  readonly local: string
  /** How the top of the module names it, if that name can be written. */
  readonly code: Code | undefined
}

/** The export that an expression stands for. It goes by bindings, so a local of the same name is none. */
export function exportIn(given: Node, scope: Scope): Export | undefined {
  const node = unwrap(given)
  const head = node.type === 'MemberExpression' ? unwrap(node.object) : node
  const specifier = head.type === 'Identifier' ? scope.getBinding(head.name)?.path : undefined
  if (
    head.type !== 'Identifier' ||
    specifier?.parent.type !== 'ImportDeclaration' ||
    !isOurs(specifier.parent)
  )
    return undefined
  const { node: binding } = specifier
  const imported = binding.type === 'ImportSpecifier' && head === node ? binding.imported : undefined
  const member = binding.type === 'ImportNamespaceSpecifier' ? nameOfMember(node) : undefined
  const name = member ?? (imported?.type === 'Identifier' ? imported.name : imported?.value)
  if (name === undefined) return undefined
  const from = specifier.parent.source.value
  const [local, field] = [identifier(head.name), identifier(member)]
  return {
    entry: ENGINES.test(from) ? 'engine' : from === 'refracto/draft' ? 'draft' : 'immer',
    name,
    local: head.name,
    code: local && field ? js`${local}.${field}` : local,
  }
}
