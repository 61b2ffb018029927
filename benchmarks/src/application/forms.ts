// How each library's best user writes a reducer. A document's keys reach the text only as literals, or as names
// that are plain identifiers.

import type { Turn } from './kinds.js'

export interface Form {
  /** The top of the module: its imports, and what its reducers share. */
  readonly preamble: string
  /** The statements of a reducer, which has `state`, `value` and the way's indices. */
  readonly body: (way: readonly Turn[]) => string
  /** Whether the module then goes through unplugin-refracto. */
  readonly isCompiled?: boolean
}

const literal = (text: string): string => JSON.stringify(text)

const isName = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key)

function spell(
  way: readonly Turn[],
  field: (key: string) => string,
  element: (index: string) => string,
): string[] {
  return way.map((turn) => ('key' in turn ? field(literal(turn.key)) : element(turn.index)))
}

/** The way as calls of two methods, such as `.prop("rows").at(i)`. */
const calls = (way: readonly Turn[], field: string, element: string): string =>
  spell(
    way,
    (key) => `.${field}(${key})`,
    (index) => `.${element}(${index})`,
  ).join('')

const list = (way: readonly Turn[]): string => `[${spell(way, String, String).join(', ')}]`

export const indicesOf = (way: readonly Turn[]): string[] =>
  way.flatMap((turn) => ('index' in turn ? [turn.index] : []))

function member(turn: Turn): string {
  if ('index' in turn) return `[${turn.index}]`
  return isName(turn.key) ? `.${turn.key}` : `[${literal(turn.key)}]`
}

/** In an object literal, only a computed `__proto__` is a key. */
function property(key: string): string {
  if (key === '__proto__') return `[${literal(key)}]`
  return isName(key) ? key : literal(key)
}

function pathStep(turn: Turn): string {
  if ('index' in turn) return '[$]'
  return isName(turn.key) ? `.${turn.key}` : `.'${turn.key.replaceAll(/['\\]/g, '\\$&')}'`
}

/** Each container is read once. An array is sliced, since Hermes has no `with`. */
function spreads(way: readonly Turn[]): string {
  const container = (depth: number): string => (depth ? `part${depth}` : 'state')
  const lines = way
    .slice(0, -1)
    .map((turn, depth) => `const ${container(depth + 1)} = ${container(depth)}${member(turn)}`)
  const result = way.reduceRight((inner, turn, depth) => {
    if ('key' in turn) return `{ ...${container(depth)}, ${property(turn.key)}: ${inner} }`
    lines.push(`const copy${depth} = ${container(depth)}.slice()`, `copy${depth}[${turn.index}] = ${inner}`)
    return `copy${depth}`
  }, 'value')
  return [...lines, `return ${result}`].join('\n')
}

/** An index turns its lens into an optional, whose steps are in another module. */
function monocleSteps(way: readonly Turn[]): string[] {
  const firstIndex = way.findIndex((turn) => 'index' in turn)
  const steps = spell(
    way,
    (key) => `prop(${key})`,
    (index) => `index(${index})`,
  )
  return steps.map((step, at) => `${firstIndex >= 0 && at > firstIndex ? 'Optional' : 'Lens'}.${step}`)
}

const recipes = (preamble: string, produce = 'produce'): Form => ({
  preamble,
  body: (way) => `return ${produce}(state, (draft) => {\n  draft${way.map(member).join('')} = value\n})`,
})

export const chainsOf = (engine: string): Form => ({
  preamble: `import { optic } from 'refracto/${engine}'\n\nconst root = optic()`,
  body: (way) => `return root${calls(way, 'prop', 'at')}.set(state, value)`,
})

export const pathsOf = (engine: string): Form => ({
  preamble: `import { optic, path } from 'refracto/${engine}'\n\nconst root = optic()`,
  body(way) {
    const text = literal(way.map(pathStep).join('').replace(/^\./, ''))
    return `return path(${['root', text, ...indicesOf(way)].join(', ')}).set(state, value)`
  },
})

export const HANDWRITTEN: Form = { preamble: '', body: spreads }

/** The entries that have immer's API, by their contenders' names. */
export const LIKE_IMMER: Readonly<Record<string, string>> = {
  immer: 'immer',
  'refracto-immer': 'refracto/immer',
}

const withoutFreezing = (entry: string): Form =>
  recipes(`import { produce, setAutoFreeze } from '${entry}'\n\nsetAutoFreeze(false)`)

/** As immer comes. */
export const withFreezing = (entry: string): Form => recipes(`import { produce } from '${entry}'`)

/** As a store with undo has it. */
export const withPatches = (entry: string): Form =>
  recipes(
    `import { enablePatches, produceWithPatches } from '${entry}'

enablePatches()
export let undo
function produce(state, recipe) {
  const outcome = produceWithPatches(state, recipe)
  undo = outcome[2]
  return outcome[0]
}`,
  )

/** What the compiler is given, by the form's name. The paths' root is not known to it, as an imported one is not. */
export const COMPILED: Readonly<Record<string, Form>> = Object.fromEntries(
  Object.entries({
    chains: chainsOf('closure'),
    paths: {
      ...pathsOf('closure'),
      preamble: "import { optic, path } from 'refracto'\n\nconst [root] = [optic()]",
    },
    recipes: withoutFreezing('refracto/immer'),
    drafts: recipes("import { produce } from 'refracto/draft'"),
  }).map(([name, form]) => [name, { ...form, isCompiled: true }]),
)

/** For each contender that is not an engine, by its name. */
export const FORMS: Readonly<Record<string, Form>> = {
  handwritten: HANDWRITTEN,
  'closure-sites': {
    ...pathsOf('closure'),
    preamble: `import 'refracto/sites'\n${pathsOf('closure').preamble}`,
  },
  draft: recipes("import { produce } from 'refracto/draft'"),
  'optics-ts': {
    preamble: "import * as O from 'optics-ts'\n\nconst root = O.optic()",
    body: (way) => `return O.set(root${calls(way, 'prop', 'at')})(value)(state)`,
  },
  'monocle-ts': {
    preamble: [
      "import { pipe } from 'fp-ts/es6/function.js'",
      "import * as Lens from 'monocle-ts/es6/Lens.js'",
      "import * as Optional from 'monocle-ts/es6/Optional.js'",
      '\nconst root = Lens.id()',
    ].join('\n'),
    body: (way) => `return pipe(root, ${monocleSteps(way).join(', ')}).set(value)(state)`,
  },
  effect: {
    preamble: "import * as Optic from 'effect/Optic'\n\nconst root = Optic.id()",
    // The element is there, so `key` serves, and does less than `at`.
    body: (way) => `return root${calls(way, 'key', 'key')}.replace(value, state)`,
  },
  'partial.lenses': {
    preamble: "import * as L from 'partial.lenses'",
    body: (way) => `return L.set(${list(way)}, value, state)`,
  },
  ramda: {
    preamble: "import { assocPath } from 'ramda'",
    body: (way) => `return assocPath(${list(way)}, value, state)`,
  },
  immer: withoutFreezing('immer'),
  'refracto-immer': withoutFreezing('refracto/immer'),
  mutative: recipes("import { create } from 'mutative'", 'create'),
}
