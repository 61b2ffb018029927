// Recipes are compiled in three phases: find them, analyse what in them may be a draft, and rewrite that.

import type { NodePath } from '@babel/traverse'
import type { Output } from '../output.js'
import { type Outcome, outcomeOf, type Survey } from '../survey.js'
import { refuse } from '../syntax.js'
import { Flow } from './analyse/flow.js'
import { findRecipes } from './find/index.js'
import { compileAssignment } from './rewrite/assignment.js'
import { rewrite } from './rewrite/expressions.js'

export function compileRecipes(survey: Survey, output: Output, isForImmer: boolean): Outcome[] {
  const flow = new Flow(survey)
  const outcomes = findRecipes(survey, isForImmer).map((recipe) => {
    const { at, functions } = recipe
    output.origin = at.node
    const outcome = outcomeOf(at, survey, () => {
      if (!functions.length) refuse('the recipe is not written in the call, or in this module')
      if (survey.hasEval) refuse('the module calls `eval`')
      return compileAssignment(recipe, output) ?? (() => functions.forEach((fn) => flow.enter(fn)))
    })
    return { functions, outcome: outcome as Outcome }
  })
  rewrite(flow, output)
  const counts = flow.countHandedOut()
  return outcomes.map(({ functions, outcome }) => {
    const handedOut = functions.reduce((sum, { node }: NodePath) => sum + (counts.get(node) ?? 0), 0)
    return handedOut ? { ...outcome, handedOut } : outcome
  })
}
