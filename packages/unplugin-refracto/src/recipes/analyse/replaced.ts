// After `state.rows = action.payload`, `state.rows` is no draft. Compiled code would be right for it, but slower than the text.

import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { bindingOf } from '../../bindings.js'
import { inside, nameOfMember, outside } from '../../syntax.js'

/** From the end of an assignment to the end of its block. */
type Span = readonly [start: number, end: number]

/** By the names of the members, such as `.data.rows`. */
function assignmentsTo({ referencePaths }: Binding): Map<string, Span[]> {
  const spans = new Map<string, Span[]>()
  referencePaths.forEach((reference, index) => {
    let [target, names] = [outside(reference), '']
    for (
      ;
      target.key === 'object' && nameOfMember(target.parent);
      target = outside(target.parentPath as NodePath)
    )
      names += `.${nameOfMember(target.parent)}`
    const statement =
      t.isAssignmentExpression(target.parent, { operator: '=' }) && target.parentPath?.parentPath
    const end = target.parent.end as number
    // A value that is made from the draft may hold its parts.
    const isFromOutside = (referencePaths[index + 1]?.node.start ?? end) >= end
    if (target.key === 'left' && statement && t.isBlockStatement(statement.parent) && isFromOutside)
      spans.set(names, [...(spans.get(names)?.slice(-8) ?? []), [end, statement.parent.end as number]])
  })
  return spans
}

const known = new WeakMap<Binding, Map<string, Span[]>>()

/** Whether a member has surely been given a value from outside the draft, earlier in its block. */
export function wasReplaced(member: NodePath): boolean {
  let [root, names] = [member, '']
  for (; nameOfMember(root.node); root = inside(root.get('object') as NodePath))
    names = `.${nameOfMember(root.node)}${names}`
  const binding = bindingOf(root.node, root.scope)
  if (!binding) return false
  if (!known.has(binding)) known.set(binding, assignmentsTo(binding))
  const position = member.node.start as number
  return !!known
    .get(binding)
    ?.get(names)
    ?.some(([start, end]) => start <= position && position < end)
}
