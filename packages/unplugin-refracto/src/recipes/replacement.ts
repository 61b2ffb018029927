// The function that stands for a recipe, and the call of it. The recipe stays where it is, for the library to run on data that is not plain.

import type * as t from '@babel/types'
import { block, type Code, commas, js, NOTHING, statements } from '@refracto/codegen'
import type { Argument, Replacement } from '../output.js'
import type { Effects } from './effects.js'
import type { Frame } from './frame.js'

/** How a call gives its recipe a source: as its first argument, or later, with `initial` for `undefined`. */
export interface Form {
  readonly recipe: t.Expression
  readonly source?: t.Expression
  readonly initial?: Code
}

/** A recipe, as statements that work on plain data. */
export interface Plain {
  readonly frame: Frame
  readonly effects: Effects
  readonly body: Code
  /** The curried form's further parameters. */
  readonly actions: readonly Code[]
}

/** An error is dropped, for the library to throw from the recipe's own line, unless it came of what runs only once. */
function guarded({ frame, effects }: Plain, attempt: Code): Code {
  const tried = block(js`try`, attempt)
  if (!effects.known.length) return frame.mayThrow ? js`${tried} catch {}` : attempt
  const error = frame.names.only('error')
  const caught = block(js`${tried} catch (${error})`, js`if (${effects.isOutside}) throw ${error}`)
  if (!frame.isImmer) return caught
  return statements(frame.call('enterImmer'), block(js`${caught} finally`, frame.call('leaveImmer')))
}

function inLibrary({ frame, effects, actions }: Plain, form: Form, callee: Code, given: Code): Code {
  const replays = effects.known.map(({ name, runs }) => frame.call('replay', name, ...(runs ? [runs] : [])))
  const recipe = replays.length ? js`${given}(${commas(replays)})` : given
  return form.source
    ? js`return ${callee}(${frame.source}, ${recipe})`
    : js`return ${callee}(${recipe})(${commas([frame.source, ...actions])})`
}

function variablesOf({ frame, effects: { known, isOutside } }: Plain): Code[] {
  return [
    js`${frame.state} = ${frame.source}`,
    ...frame.kept,
    ...known.map(({ name }) => js`${name} = ${frame.output.import('MISS')}`),
    ...known.flatMap(({ runs }) => (runs ? js`${runs} = 0` : [])),
    ...(known.length ? [isOutside] : []),
  ]
}

/** Declares the function, and gives its name. `callee` is the library's own. */
function declareFunction(plain: Plain, form: Form, callee: Code): Code {
  const { frame, body, actions } = plain
  const { output, source, state, kept, free, isImmer } = frame
  const [name, recipe] = [output.name('recipe'), frame.names.only('recipe')]
  const settings = isImmer ? js`if (!${frame.call('suitsImmer')}) break plain` : NOTHING
  const attempt = statements(
    guarded(plain, block(js`plain:`, settings, body)),
    inLibrary(plain, form, callee, recipe),
  )
  output.declare(
    name,
    [source, ...actions, ...Array.from(free.values(), ({ parameter }) => parameter), recipe],
    js`let ${commas(variablesOf(plain))}`,
    isImmer ? block(js`done:`, attempt) : attempt,
    isImmer ? js`return ${frame.call('finishAsImmer', source, state, ...kept)}` : NOTHING,
  )
  return name
}

/** A recipe that may have effects becomes a function of what replays them. */
function recipeArgument({ frame: { output }, effects: { known } }: Plain, recipe: t.Expression): Argument {
  if (!known.length) return { node: recipe }
  for (const { node, name } of known) {
    output.wraps.push({ node, before: js`${name}(() => (`, after: js`))` })
    output.origins.set(String(name), node)
  }
  return { node: recipe, parameters: commas(known.map(({ name }) => name)) }
}

export function replacementFor(call: t.CallExpression, form: Form, library: Code, plain: Plain): Replacement {
  const { output, free } = plain.frame
  const callee = declareFunction(plain, form, library)
  const last = [
    ...Array.from(free.values(), ({ argument }) => ({ code: argument })),
    recipeArgument(plain, form.recipe),
  ]
  if (form.source) return { call, callee, given: [{ node: form.source }, ...last] }
  const source = output.name('source')
  const others = plain.actions.map(() => output.name('action'))
  const parameters = commas([form.initial ? js`${source} = ${form.initial}` : source, ...others])
  const given = [...[source, ...others].map((code) => ({ code })), ...last]
  return { call, callee, given, later: { wrapper: output.import('curried'), parameters } }
}
