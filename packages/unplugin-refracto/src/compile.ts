// The one transform behind all the entries.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { compileOperation } from './optics/operation.js'
import { compilePath } from './optics/paths.js'
import { Optics } from './optics/resolve.js'
import type { Finding, Options } from './options.js'
import { Output } from './output.js'
import { compileRecipes } from './recipes/index.js'
import { type Outcome, outcomeOf, Survey } from './survey.js'

/** What a module must mention for anything in it to compile, so that other files are not even parsed. */
export function mentionFor({ immer }: Options): RegExp {
  const always = /['"](refracto(\/[\w-]+)?|use draft)['"]/
  const hosts =
    /immer|Immer|\(draft\b|\bdraft\s*=>|\(state\b[^)]*\b(action|payload)\b|@reduxjs\/toolkit|create\w*Slice\b|\.add(Case|Matcher|DefaultCase|AsyncThunk)\b|update(Query|Cached)Data|\bset(State)?\((\w+,)?\s*(\(|\w+\s*=>|function)|use(Set)?Atom\b/
  return immer ? new RegExp(`${always.source}|${hosts.source}`) : always
}

/** Says what is to change in a module, if anything, and reports on each call. It changes nothing itself. */
export function compile(program: NodePath<t.Program>, file: string, options: Options): Output | undefined {
  const survey = new Survey(program)
  const output = new Output(survey.names)
  const optics = new Optics(output, file)
  const outcomes: Outcome[] = []
  for (const call of survey.calls) {
    output.origin = call.node
    const outcome = outcomeOf(
      call,
      survey,
      () => compileOperation(call, optics, output) ?? compilePath(call, optics, output),
    )
    if (outcome) outcomes.push(outcome)
  }
  for (const outcome of compileRecipes(survey, output, !!options.immer)) outcomes.push(outcome)

  const findings = outcomes.map(({ at, ...rest }): Finding => {
    const { line = 0, column = -1 } = at.node.loc?.start ?? {}
    return { file, line, column: column + 1, compiled: !rest.reason, ...rest }
  })
  for (const finding of findings.toSorted((a, b) => a.line - b.line || a.column - b.column))
    options.report?.(finding)
  return output.replacements.size ? output : undefined
}

/**
 * Where the new import goes, so that it is loaded no later than the module needs it: after refracto's own, or else before all
 * but polyfills.
 */
export function placeOfImport({ body }: t.Program): {
  readonly anchor: t.Statement
  readonly isAfter: boolean
} {
  const ours = body.find(
    (node) =>
      t.isImportDeclaration(node) && node.importKind !== 'type' && /^refracto(\/|$)/.test(node.source.value),
  )
  const first = body.find((node) => !t.isImportDeclaration(node) || node.specifiers.length)
  return { anchor: (ours ?? first) as t.Statement, isAfter: !!ours }
}
