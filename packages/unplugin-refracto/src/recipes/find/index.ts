// Compiled code is right for any argument. So to take a function for a recipe decides only its speed, and may be generous.

import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { functionsAt } from '../../bindings.js'
import { type Export, exportIn } from '../../imports.js'
import type { Survey } from '../../survey.js'
import { hasDirective } from '../../syntax.js'
import { looksLikeRecipe } from './guesses.js'
import { reducersIn } from './toolkit.js'
import { updatersIn } from './updaters.js'

export interface Recipe {
  /** Where it is reported: at the call of `produce`, or else at the function. */
  readonly at: NodePath
  /** What the recipe may be. There is none if another module has it. */
  readonly functions: readonly NodePath<t.Function>[]
  /** What is called with it, if that is `produce` or one of its kin. */
  readonly host?: Export
}

const OUR_HOSTS = /^refracto\/(draft|immer) (produce|produceWithPatches|draft)$/
const IMMERS_HOSTS =
  /^immer (produce|produceWithPatches|default)$|^@reduxjs\/toolkit(\/react)? createNextState$/

function recipeGivenTo(call: NodePath<t.CallExpression>, isForImmer: boolean): Recipe | undefined {
  const host = exportIn(call.node.callee, call.scope)
  const name = `${host?.source} ${host?.name}`
  if (!host || !(OUR_HOSTS.test(name) || (isForImmer && IMMERS_HOSTS.test(name)))) return undefined
  const [first, second] = call.get('arguments')
  const functions = functionsAt(second)
  return { at: call, host, functions: functions.length ? functions : functionsAt(first) }
}

export function findRecipes({ calls, functions }: Survey, isForImmer: boolean): Recipe[] {
  const given = calls.flatMap((call) => recipeGivenTo(call, isForImmer) ?? [])
  const others = new Set([
    ...functions.filter((fn) => hasDirective(fn.node, 'use draft') || (isForImmer && looksLikeRecipe(fn))),
    ...(isForImmer ? calls.flatMap((call) => [...reducersIn(call), ...updatersIn(call)]) : []),
  ])
  for (const recipe of given) for (const fn of recipe.functions) others.delete(fn)
  return [...given, ...Array.from(others, (fn) => ({ at: fn, functions: [fn] }))]
}
