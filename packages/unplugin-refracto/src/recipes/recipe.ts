// Compiles a call of `produce` or `draft`.

import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { identifier } from '@refracto/codegen'
import { type Export, exportIn } from '../imports.js'
import type { Output, Replacement } from '../output.js'
import { argumentsOf, constantNamed, isFresh, isFunction, refuse, unwrap } from '../syntax.js'
import { Effects } from './effects.js'
import { bindingsIn, Expressions } from './expressions.js'
import { Frame } from './frame.js'
import { type Form, type Plain, replacementFor } from './replacement.js'
import { Statements } from './statements.js'

type Recipe = t.ArrowFunctionExpression | t.FunctionExpression

function formOf(call: NodePath<t.CallExpression>, { name }: Export): Form {
  const [first, second, ...more] = argumentsOf(call.node)
  if (!first || more.length || (name === 'draft' && second))
    refuse(
      more.length
        ? 'it has a patch listener'
        : `\`${name}\` is given ${call.node.arguments.length} arguments`,
    )
  if (second && isFunction(second)) return { source: first, recipe: second }
  if (!isFunction(first)) refuse('the recipe is not written in the call')
  if (!second) return { recipe: first }
  const node = unwrap(second)
  const constant = constantNamed(node, call.scope)
  // If it were a function, it would be the recipe.
  const isState = constant && isFresh(constant.init) && (constant.init.end as number) < (node.start as number)
  const initial =
    (isState && identifier((node as t.Identifier).name)) ||
    refuse('the initial state is not an earlier const that holds an object')
  return { recipe: first, initial }
}

function countWrites(call: NodePath): number {
  let writes = 0
  call.traverse({
    'AssignmentExpression|UpdateExpression|CallExpression|UnaryExpression': () => {
      writes++
    },
  })
  return writes
}

/** Gives nothing for another call, throws a `Refusal` for one that is left alone, and else gives what writes it. */
export function compileRecipe(
  call: NodePath<t.CallExpression>,
  output: Output,
): (() => Replacement) | undefined {
  const used = exportIn(call.node.callee, call.scope)
  if (!used || used.entry === 'engine' || !/^(produce|draft|produceWithPatches)$/.test(used.name))
    return undefined
  const { entry, name, local } = used
  if (name === 'produceWithPatches') refuse('patches are recorded by drafts')
  const callee = used.code ?? refuse(`\`${name}\` has a name that is not ASCII`)
  const form = formOf(call, used)
  const recipe = unwrap(form.recipe) as Recipe
  const [draft, ...further] = recipe.params
  if (draft?.type === 'Identifier' && draft.name === 'this') refuse('the recipe declares `this`')
  if (recipe.async || recipe.generator) refuse('the recipe is async, or a generator')
  if (further.length && (form.source || name === 'draft'))
    refuse('the recipe has parameters that it is not given')

  const recipePath = call.get('arguments').find(({ node }) => node === form.recipe) as NodePath
  const bindings = bindingsIn(recipePath)
  const taken = new Set([local, ...[...bindings.keys()].map((node) => (node as t.Identifier).name)])
  const around = { scope: call.scope, start: call.node.start as number }
  const hasSeveralWrites = countWrites(recipePath) > 1

  function write(hasEffects: boolean): Plain {
    const frame = new Frame(output, entry === 'immer', hasSeveralWrites, around, taken)
    const effects = new Effects(frame, hasEffects)
    const expressions = new Expressions(frame, effects, bindings)
    expressions.reads.declare(draft, { place: { keys: [] } })
    const actions = further.map((parameter) => {
      const value = frame.names.name('action')
      expressions.reads.declare(parameter, { value })
      return value
    })
    const writer = new Statements(frame, expressions, name === 'produce')
    const body = frame.apart(() => {
      if (recipe.body.type !== 'BlockStatement') return writer.result(recipe.body)
      writer.statement(recipe.body)
      return writer.finish()
    })
    if (!frame.written.length) refuse('the recipe changes nothing')
    if (frame.free.has(local)) refuse(`the recipe uses \`${local}\``)
    // An effect bears on what comes before it too, since the library may run that afterwards.
    return effects.areFound && !hasEffects ? write(true) : { frame, effects, body, actions }
  }

  const plain = write(false)
  return () => replacementFor(call.node, form, callee, plain)
}
