import { fileURLToPath } from 'node:url'
import ts from 'typescript-5'
import { describe, expect, test } from 'vitest'
import { compile, compilers, runCompiler } from './compile.js'

const typeTests = fileURLToPath(new URL('../type-tests', import.meta.url))

describe.each(compilers)('TypeScript %s', (_, tsc) => {
  test.each([[[]], [['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess']]])(
    'passes the type tests with %j',
    (flags) => {
      expect(runCompiler(tsc, typeTests, '-p', '.', ...flags)).toBe('')
    },
  )

  test.each(['refracto', 'refracto/jit'])(
    "can name what %s makes in a user's declaration file, in plain types",
    (entry) => {
      const { errors, declarations } = compile(tsc, [
        `import { combine, locate, merge, optic, path, select, transform } from '${entry}'`,
        `import { draft } from 'refracto/draft'`,
        `import { read, run, tell, write, zoom } from 'refracto/state'`,
        `export interface S { list: { kind: 'a'; name?: string }[]; map: Map<string, number> }`,
        `declare const source: S`,
        `export const root = optic<S>()`,
        `export const chained = root.prop('list').at(0).variant('kind', 'a').pick('name').prop('name').orElse('').when(Boolean)`,
        `export const found = root.prop('list').find(Boolean).getter(String)`,
        `export const entry = root.prop('map').entry('k').defined()`,
        `export const parsed = path(root, 'list*.name?')`,
        `export const selected = select(root, (s) => s.list.$each.name)`,
        `export const both = combine({ list: root.prop('list'), map: root.prop('map') })`,
        `export const { get, set, remove, build } = parsed`,
        `export const places = locate(parsed, source)`,
        `export const updates = [merge({ a: 1 }), draft<S>(() => {})] as const`,
        `export function* action() { yield* tell(1); return yield* read(root) }`,
        `export function* writing() { yield* write(parsed, ''); yield* zoom(root, write(root, source)) }`,
        `export const setting = <T extends S, K extends keyof T>(key: K, value: T[K]) => write(optic<T>().prop(key), value)`,
        `export const outcome = run(action, source)`,
        `export const changed = transform(parsed, source, (name) => name.length)`,
        `export const field = <T, K extends keyof T>(key: K) => optic<T>().prop(key)`,
        `export const inside = <T extends { a: 1 }[]>() => [optic<T>().each(), optic<T>().defined()] as const`,
      ])
      expect([...errors.values()]).toEqual([])
      const flat = declarations.replaceAll(/\s+/g, ' ').replaceAll("'", '"')
      expect(flat).toContain(
        'changed: { list: { kind: "a"; name?: number | undefined; }[]; map: Map<string, number>; }',
      )
      expect(flat).not.toMatch(/\bany\b|internal/)
    },
  )

  test.each(['R.Optic<S, S, never, []>', 'R.Iso<S, S>'])('can name all that is made of an %s', (root) => {
    const made = [
      ['*', '[0]', '[0, 1]', '[a=1]', '.length'].map((text) => `path(list, '${text}')`),
      ['', '?', '.(a, a)', '.as(a=1)'].map((text) => `path(row, '${text}')`),
      ['path(list, String())', 'select(row, (s) => s)', 'combine([row])'],
      ['keys(row)', 'entries(row)', `omit(row, 'a')`, 'deep(row, Boolean)', 'required(list.at(0))'],
      ['filter(list, Boolean)', 'slice(list, 1)', 'partsOf(list.each())', 'member(list, { a: 1 })'],
      ['findOrElse(list, Boolean, { a: 1 })', 'withDefault(root<1 | undefined>(), 1)'],
      ['branch(list.at(0), list.at(1))', 'firstOf(list.at(0), list.each())', 'descendants(row)'],
      ['matching(text, /a/)', `split(text, ',')`, 'json(text)', `inverse(R.split(text, ','))`],
    ].flat()
    const { errors, declarations } = compile(tsc, [
      `import * as R from 'refracto'`,
      `declare function root<S>(): ${root}`,
      `const [row, list, text] = [root<{ a: 1 }>(), root<{ a: 1 }[]>(), root<string>()]`,
      ...made.map((call, index) => `export const made${index} = R.${call}`),
    ])
    expect([...errors.values()]).toEqual([])
    expect(declarations).not.toMatch(/\bany\b|internal/)
  })

  test('takes an optic from a CommonJS file in an ES module', () => {
    const { errors } = compile(
      tsc,
      [
        `import { type Lens, optic, path } from 'refracto'`,
        `import { rows, type State } from './library.cjs'`,
        `export const lens: Lens<State, number[]> = optic<State>().compose(rows)`,
        `export const all = path(rows, '*')`,
      ],
      {
        'library.cts': `import { optic } from 'refracto/jit'
          export interface State { rows: number[] }
          export const rows = optic<State>().prop('rows')`,
      },
    )
    expect([...errors.values()]).toEqual([])
  })

  test('says at the call what to use instead of a missing operation', () => {
    const { errors } = compile(tsc, [
      `import { merge, optic } from 'refracto'`,
      `optic<number[]>().each().get([])`,
      `optic<number[]>().getter(String).set([], '')`,
      `optic<{ a: 1 }>().prop('a').remove({ a: 1 })`,
      `optic<{ a: 1 } | null>().prop('a')`,
      `optic<{ age: 1 }>().modify(merge({ agee: 1 }))`,
    ])
    expect(errors.get(1)).toContain('use preview or collect')
    expect(errors.get(2)).toContain('only reads')
    expect(errors.get(3)).toContain('end the optic with at, entry, each, find or an optional prop')
    expect(errors.get(4)).toContain('call defined() or orElse() first')
    expect(errors.get(5)).toContain('agee, which is no field')
  })
})

test("an editor completes a selector's fields, goes to their definition and renames them", () => {
  const file = `${typeTests}/editor.ts`
  const text = [
    `import { optic, select } from 'refracto'`,
    `interface Street { title: string; width: number }`,
    `select(optic<{ streets: (Street | null)[] }>(), (s) => s.streets.$each.$defined.title)`,
  ].join('\n')
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const [declared, used] = [text.indexOf('title'), text.lastIndexOf('title')]
  expect(service.getCompletionsAtPosition(file, used, {}).entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['title', 'width', '$each']),
  )
  expect(service.getDefinitionAtPosition(file, used).map(({ textSpan }) => textSpan.start)).toEqual([
    declared,
  ])
  expect(
    service.findRenameLocations(file, declared, false, false, {}).map(({ textSpan }) => textSpan.start),
  ).toEqual([declared, used])
})
