// One walk over a module, for all that the compiler needs to know of it as a whole.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import type { Finding } from './options.js'
import { hasDirective, nameOfMember, Refusal } from './syntax.js'

/** A finding, at a node. */
export type Outcome = { readonly at: NodePath } & Pick<Finding, 'reason' | 'handedOut' | 'onlyIf'>

function isMockFactory({ parent, key }: NodePath): boolean {
  const callee = t.isCallExpression(parent) && key !== 'callee' ? parent.callee : undefined
  const isOfRunner =
    t.isMemberExpression(callee) && t.isIdentifier(callee.object) && /^(jest|vi)$/.test(callee.object.name)
  return isOfRunner && /^(mock|hoisted)$/.test(nameOfMember(callee) ?? '')
}

export class Survey {
  readonly names = new Set<string>()
  readonly calls: NodePath<t.CallExpression>[] = []
  readonly functions: NodePath<t.Function>[] = []
  /** The functions that use `arguments`. */
  readonly withArguments = new Set<t.Node | undefined>()
  /** Whether it calls `eval`, which could see any variable. */
  hasEval = false

  constructor(readonly program: NodePath<t.Program>) {
    program.traverse({
      Identifier: (path) => {
        const { name } = path.node
        this.names.add(name)
        if (name === 'arguments')
          this.withArguments.add(
            path.findParent((each) => each.isFunction() && !each.isArrowFunctionExpression())?.node,
          )
      },
      JSXIdentifier: ({ node }) => void this.names.add(node.name),
      Function: (fn) => void this.functions.push(fn),
      // For all that is asked of a call, an optional one is the same.
      OptionalCallExpression: (call) => void this.calls.push(call as NodePath as NodePath<t.CallExpression>),
      CallExpression: (call) => {
        this.calls.push(call)
        this.hasEval ||= t.isIdentifier(call.node.callee, { name: 'eval' })
      },
    })
  }

  /** Why no compiled code can stand at a place, if none can. */
  objectionAt(path: NodePath): string | undefined {
    const { scope, node } = this.program
    if (scope.hasOwnBinding('undefined')) return 'the module has its own `undefined`'
    if (!node.body.some((each) => t.isImportOrExportDeclaration(each))) return 'the file is not an ES module'
    if (path.find((each) => hasDirective(each.node, 'worklet')))
      return 'it is in a worklet, which cannot use imports'
    return path.find(isMockFactory) ? "it is in a mock's factory, which runs before imports" : undefined
  }
}

/** What compiles a call. It may give more to report, or `false` for no finding. */
export type Write = () => Omit<Outcome, 'at'> | false | void

/** `prepare` gives nothing for what does not concern it, and throws a `Refusal` for what is left alone. */
export function outcomeOf(
  at: NodePath,
  survey: Survey,
  prepare: () => Write | undefined,
): Outcome | undefined {
  try {
    const write = prepare()
    if (!write) return undefined
    const reason = survey.objectionAt(at)
    const more = reason ? { reason } : write()
    return more === false ? undefined : { at, ...more }
  } catch (error) {
    // Even a mistake of the compiler's own must not break the build.
    return {
      at,
      reason: error instanceof Refusal ? error.message : `the compiler failed on it: ${String(error)}`,
    }
  }
}
