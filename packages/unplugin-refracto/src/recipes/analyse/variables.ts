// What a variable can be trusted to hold.

import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import type { Survey } from '../../survey.js'
import { useOf } from './uses.js'

/** How a draft is held. Each level is faster than the one before, and may go to fewer places. */
export const PROXY = 0
/** What only compiled code may see. */
export const HANDLE = 1
/** A handle that is good only until its loop or callback moves on. */
export const CURSOR = 2

export type Level = typeof PROXY | typeof HANDLE | typeof CURSOR

/** Its uses as a value. Babel counts a declaration that is exported, and `typeof` in a type, too. */
export const usesOf = ({ referencePaths }: Binding): NodePath[] =>
  referencePaths.filter(
    (path) => !path.findParent((each) => each.isTSType() || each.isFlowType() || each.isTSTypeAnnotation()),
  )

const ownerOf = (path: NodePath): t.Node | undefined =>
  path.findParent((each) => each.isFunction() || each.isClass())?.node

function levelOf(binding: Binding, { withArguments }: Survey): Level {
  const { kind, scope, path, constant, constantViolations } = binding
  const owner = ownerOf(path)
  const uses = usesOf(binding)
  const isOnlyAssigned = ({ node }: NodePath): boolean =>
    t.isAssignmentExpression(node, { operator: '=' }) || t.isVariableDeclarator(node)
  const isSeenByOthers =
    !owner ||
    !/^(const|let|var|param)$/.test(kind) ||
    (kind === 'param' && withArguments.has(scope.block)) ||
    !uses.every((use) => use.isIdentifier()) ||
    !constantViolations.every(isOnlyAssigned)
  if (isSeenByOthers) return PROXY
  // A function that pauses may go on after its caller has.
  const pauses = kind === 'param' && t.isFunction(owner) && (owner.async || owner.generator)
  return constant && kind !== 'var' && !pauses && uses.every((use) => ownerOf(use) === owner)
    ? CURSOR
    : HANDLE
}

export class Variables {
  readonly #levels = new Map<Binding, Level>()
  readonly #gains = new Map<Binding, boolean>()

  constructor(private readonly survey: Survey) {}

  /** The highest level that it may hold, given that all its uses are rewritten. */
  limitOf(binding: Binding): Level {
    if (!this.#levels.has(binding)) this.#levels.set(binding, levelOf(binding, this.survey))
    return this.#levels.get(binding) as Level
  }

  /** The same, where there is a choice. Most variables that are only passed on hold primitives. */
  wantedBy(binding: Binding): Level {
    const gains = (use: NodePath): boolean => !/^(other|test|argument)$/.test(useOf(use).role)
    if (!this.#gains.has(binding)) this.#gains.set(binding, usesOf(binding).some(gains))
    return this.#gains.get(binding) ? this.limitOf(binding) : PROXY
  }
}
