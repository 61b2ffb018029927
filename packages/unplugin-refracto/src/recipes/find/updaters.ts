// The recipes that are given to a store's setter: Zustand's `set`, and those of use-immer and jotai-immer.

import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { bindingOf, functionAt, functionsAt, parametersOf, valueOf, variablesIn } from '../../bindings.js'
import { exportIn } from '../../imports.js'
import { inside, nameOfCallee, outside, unwrap } from '../../syntax.js'
import { mutates } from './guesses.js'

type Functions = NodePath<t.Function>[]
type Call = NodePath<t.CallExpression>

/** What a setter is called with, also in the module's functions that it is passed on to, as slices are. */
function givenTo(setter: Binding | undefined, seen = new Set<Binding>()): Functions {
  if (!setter || seen.has(setter)) return []
  seen.add(setter)
  return setter.referencePaths.flatMap((reference) => {
    const use = reference.parentPath?.isSpreadElement() ? reference.parentPath : outside(reference)
    if (!use.parentPath?.isCallExpression()) return []
    const call = use.parentPath
    if (use.key === 'callee') return functionsAt(call.get('arguments')[0])
    return functionsAt(call.get('callee')).flatMap((slice) =>
      givenTo(parameterAt(slice, use.key as number), seen),
    )
  })
}

function parameterAt(fn: NodePath<t.Function>, index: number): Binding | undefined {
  const parameter = parametersOf(fn)[index]
  return parameter && variablesIn(parameter)[0]
}

/** The setter that a hook's result is taken apart into, or that is its whole result. */
function setterFrom(call: Call): Binding | undefined {
  const { parent, scope } = outside(call)
  const target = t.isVariableDeclarator(parent) && parent.id
  const name = target && t.isArrayPattern(target) ? target.elements[1] : target
  return name ? bindingOf(name, scope) : undefined
}

function isImmerAtom(given: NodePath | undefined): boolean {
  const atom = given && valueOf(given)
  return !!atom?.isCallExpression() && exportIn(atom.node.callee, atom.scope)?.source === 'jotai-immer'
}

export function updatersIn(call: Call): Functions {
  const [first, second] = call.get('arguments')
  const used = exportIn(call.node.callee, call.scope)
  switch (`${used?.source.replace('jotai/react', 'jotai')} ${used?.name}`) {
    case 'zustand/middleware/immer immer':
      return creatorsIn(first).flatMap((creator) => givenTo(parameterAt(creator, 0)))
    case 'use-immer useImmerReducer':
      return functionsAt(first)
    case 'use-immer useImmer':
    case 'jotai-immer useImmerAtom':
    case 'jotai-immer useSetImmerAtom':
      return givenTo(setterFrom(call))
    case 'jotai useAtom':
    case 'jotai useSetAtom':
      return givenTo(setterFrom(call)).filter((fn) => isImmerAtom(first) || mutates(fn))
  }
  // A slice in a file of its own does not show what its `set` is.
  const name = nameOfCallee(call.node)
  if (name !== 'set' && name !== 'setState') return []
  const isParameter = bindingOf(unwrap(call.node.callee), call.scope)?.kind === 'param'
  const updater = functionAt(
    isImmerAtom(first) ? second : isParameter || name === 'setState' ? first : undefined,
  )
  return updater && (isImmerAtom(first) || mutates(updater)) ? [updater] : []
}

/** The function that makes a store's state, which other middleware may wrap. */
function creatorsIn(given: NodePath | undefined): Functions {
  const path = given && inside(given)
  return path?.isCallExpression() && !functionAt(path.get('callee'))
    ? (path.get('arguments') as NodePath[]).flatMap(creatorsIn)
    : functionsAt(path)
}
