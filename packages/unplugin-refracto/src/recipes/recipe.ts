// Compiles a call of `produce` or `draft`. The recipe stays where it is, for the library to run on data that is not plain.

import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { block, type Code, commas, identifier, js, NOTHING, statements } from '@refracto/codegen'
import { type Export, exportIn } from '../imports.js'
import type { Output, Replacement } from '../output.js'
import { argumentsOf, constantNamed, isFunction, refuse, unwrap } from '../syntax.js'
import { bindingsIn, Expressions } from './expressions.js'
import { Frame } from './frame.js'
import { Statements } from './statements.js'

type Recipe = t.ArrowFunctionExpression | t.FunctionExpression

/** How a call gives its recipe a source: as its first argument, or later, with `initial` for `undefined`. */
interface Form {
  readonly recipe: t.Expression
  readonly source?: t.Expression
  readonly initial?: Code
}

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
  const isState =
    constant &&
    /^(Object|Array)Expression$/.test(unwrap(constant.init).type) &&
    (constant.init.end as number) < (node.start as number)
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
  if (used.name === 'produceWithPatches') refuse('patches are recorded by drafts')
  const callee = used.code ?? refuse(`\`${used.name}\` has a name that is not ASCII`)
  const form = formOf(call, used)
  const recipe = unwrap(form.recipe) as Recipe
  const [draft, ...further] = recipe.params
  if (draft?.type === 'Identifier' && draft.name === 'this') refuse('the recipe declares `this`')
  if (recipe.async || recipe.generator) refuse('the recipe is async, or a generator')
  if (further.length && (form.source || used.name === 'draft'))
    refuse('the recipe has parameters that it is not given')

  const recipePath = call.get('arguments').find(({ node }) => node === form.recipe) as NodePath
  const bindings = bindingsIn(recipePath)
  const taken = new Set([used.local, ...[...bindings.keys()].map((node) => (node as t.Identifier).name)])
  const around = { scope: call.scope, start: call.node.start as number }
  const frame = new Frame(output, used.entry === 'immer', countWrites(recipePath) > 1, around, taken)
  const expressions = new Expressions(frame, bindings)
  expressions.declare(draft, { place: { keys: [] } })
  const actions = further.map((parameter) => {
    const value = frame.names.name('action')
    expressions.declare(parameter, { value })
    return value
  })

  const writer = new Statements(frame, expressions, used.name === 'produce')
  const body = frame.apart(() => {
    if (recipe.body.type !== 'BlockStatement') return writer.result(recipe.body)
    writer.statement(recipe.body)
    return writer.finish()
  })
  if (!frame.written.length) refuse('the recipe changes nothing')
  if (frame.free.has(used.local)) refuse(`the recipe uses \`${used.local}\``)

  return () =>
    replacementFor(
      call.node,
      form,
      declareFunction(frame, body, { callee, actions, isCurried: !form.source }),
      frame,
      actions.length,
    )
}

interface Fallback {
  readonly callee: Code
  /** The curried form's further parameters. */
  readonly actions: readonly Code[]
  readonly isCurried: boolean
}

/** Declares the function that stands for a recipe, and gives its name. */
function declareFunction(frame: Frame, body: Code, { callee, actions, isCurried }: Fallback): Code {
  const { output, source, state, kept, free, isImmer } = frame
  const [name, recipe] = [output.name('recipe'), frame.names.only('recipe')]
  const plain = block(
    js`plain:`,
    isImmer ? js`if (!${output.import('suitsImmer')}()) break plain` : NOTHING,
    body,
  )
  const attempt = statements(
    // The library then throws the same error, from the recipe's own line.
    frame.mayThrow ? js`${block(js`try`, plain)} catch {}` : plain,
    isCurried
      ? js`return ${callee}(${recipe})(${commas([source, ...actions])})`
      : js`return ${callee}(${source}, ${recipe})`,
  )
  output.declare(
    name,
    [source, ...actions, ...free.values(), recipe],
    js`let ${commas([js`${state} = ${source}`, ...kept])}`,
    isImmer ? block(js`done:`, attempt) : attempt,
    isImmer ? js`return ${output.import('finishAsImmer')}(${commas([source, state, ...kept])})` : NOTHING,
  )
  return name
}

function replacementFor(
  call: t.CallExpression,
  form: Form,
  callee: Code,
  { output, free }: Frame,
  actions: number,
): Replacement {
  const last = [...Array.from(free.values(), (code) => ({ code })), { node: form.recipe }]
  if (form.source) return { call, callee, given: [{ node: form.source }, ...last] }
  const source = output.name('source')
  const others = Array.from({ length: actions }, () => output.name('action'))
  const parameters = commas([form.initial ? js`${source} = ${form.initial}` : source, ...others])
  const given = [...[source, ...others].map((code) => ({ code })), ...last]
  return { call, callee, given, later: { wrapper: output.import('curried'), parameters } }
}
