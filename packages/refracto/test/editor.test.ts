import { fileURLToPath } from 'node:url'
import ts from 'typescript-5'
import { describe, expect, test } from 'vitest'
import { compile, compilers } from './compile.js'

const file = fileURLToPath(new URL('../type-tests/editor.ts', import.meta.url))
const PRELUDE = [
  `import { optic, path, select } from 'refracto'`,
  `interface Game { level: { name: string; enemies: { health: number }[] }; pet?: { name: string }; headers: { 'content-type': string } }`,
  `const game = optic<Game>()`,
]

let [text, version] = ['', 0]
let options = { strict: true }
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, module: ts.ModuleKind.NodeNext, types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

/** Opens a line in the editor, and gives the position of its `|`. */
function open(line, strict = true) {
  const marked = [...PRELUDE, line].join('\n')
  ;[text, options] = [marked.replace('|', ''), { strict }]
  version++
  return marked.indexOf('|')
}

test.each([
  ['', ['headers', 'level', 'pet']],
  ['lev', ['headers', 'level', 'pet']],
  ['level.', ['level.enemies', 'level.name']],
  ['level.en', ['level.enemies', 'level.name']],
  ['level.enemies', ['level.enemies*', 'level.enemies[0]']],
  ['level.enemies[', ['level.enemies*', 'level.enemies[0]']],
  ['level.enemies.', ['level.enemies*', 'level.enemies.*', 'level.enemies.[0]']],
  ['level.enemies*.', ['level.enemies*.health']],
  ['level.enemies[health=1].', ['level.enemies[health=1].health']],
  ['pet', ['pet?']],
  ['pet.', ['pet?', 'pet?.name']],
  ['pet?.', ['pet?.name']],
  ['headers.', ["headers.'content-type'"]],
])('inside the path %j, an editor offers %j', (typed, offers) => {
  const position = open(`path(game, "${typed}|")`)
  const names = service.getCompletionsAtPosition(file, position, {}).entries.map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(offers))
})

test.each([
  ['game.s|et(null!, null!)', 'Replaces every focus'],
  ['game.mod|ify((g) => g)', 'applies `f` to every focus'],
  ['game.g|et(null!)', 'focus'],
  ['game.each().rem|ove(null!)', 'without the foci'],
])('hovering over %s shows its documentation', (line, words) => {
  const position = open(line)
  expect(ts.displayPartsToString(service.getQuickInfoAtPosition(file, position).documentation)).toContain(
    words,
  )
})

test.each([
  [`path(game, 'typo')`, 1],
  [`path(game, 'level.enemies[12..3]')`, 1],
  [`path(game, 'level.enemies[21..12]')`, 1],
  [`path(game, 'level.enemies[12..21].health')`, 0],
  [`path(game, 'pet?.name')`, 0],
])('without strict, %s has %i errors', (line, count) => {
  open(line, false)
  expect(service.getSemanticDiagnostics(file)).toHaveLength(count)
})

describe.each(compilers)('TypeScript %s', (_, tsc) => {
  test('names the way out of a mistake', () => {
    const mistakes = [
      [`select(game, (g) => g.level.enemies[0])`, '.$at(index)'],
      [`select(game, (g) => g.level.enemies[0].health)`, '.$at(index)'],
      [`select(game, (g) => g.pet?.name)`, '.$defined'],
      [`game.prop('level').prop('enemies').prop('health')`, 'each()'],
      [`optic().prop('level')`, 'type argument'],
      [`path(optic<{ kind: 'a'; n: 1 } | { kind: 'b' }>(), 'n')`, '.as('],
      [`path(game, 'headers.content-type')`, ".'content-type'"],
    ]
    const { errors } = compile(tsc, [...PRELUDE, ...mistakes.map(([line]) => line)])
    for (const [index, [, advice]] of mistakes.entries())
      expect(errors.get(PRELUDE.length + index)).toContain(advice)
  })
})
