import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as theirs from 'immer'
import * as refracto from 'refracto'
import * as compiled from 'refracto/compiled'
import * as immer from 'refracto/immer'
import typescript from 'typescript-5'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { compileText, compileTree, load } from './run.js'

const modules = { refracto, 'refracto/compiled': compiled, 'refracto/immer': immer, immer: theirs }
const folder = mkdtempSync(join(tmpdir(), 'shop (copy) '))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => vi.unstubAllGlobals())

const rows = (length) =>
  immer.freeze(
    Array.from({ length }, (_, id) => ({ id, tags: [] })),
    true,
  )

const lowered = (code, target) =>
  typescript.transpileModule(code, { compilerOptions: { target, module: 'esnext' } }).outputText

describe.each([compileText, compileTree])('%o', (compile) => {
  const recipeFor = (body) =>
    load(compile(`export function run(d, id) { 'use draft'; ${body} }`).code)(modules).run

  test('finds the recipes of every host, but only if it is told to', () => {
    const text = readFileSync(new URL('fixtures/hosts.ts', import.meta.url), 'utf8')
    const lines = text.split('\n').flatMap((line, index) => (line.endsWith('// recipe') ? [index + 1] : []))
    const { findings } = compile(text, '/app/hosts.ts', { immer: true })
    expect(findings.map(({ line, reason }) => reason ?? line)).toEqual(lines)
    expect(compile(text, '/app/hosts.ts').findings).toEqual([])
  })

  test.each([
    'd.rows.find((row) => row.id === id).seen = true',
    'd.rows = d.rows.filter(({ id: each }) => each !== id); d.rows.push({ id }); d.rows.forEach((row) => row.id)',
    'd.rows = d.rows.map((row) => (row.id === id ? { ...row, seen: true } : row))',
    'd.rows = [{ id }, ...d.rows.slice(1).concat([{}])]',
    'for (const row of d.rows) if (row.id === id) row.seen = true',
    'd.sum = Object.values(d.byId).reduce((sum, row) => sum + row.id, 0); d.byId = { ...d.byId, [id]: {} }',
    'd.rows.splice(d.rows.findIndex((row) => row.id === id), 1)',
  ])('makes no Proxy for each element in %s', (body) => {
    const source = { rows: rows(200), byId: Object.fromEntries(rows(200).entries()) }
    const recipe = recipeFor(body)
    // immer's drafts are given to the same code.
    const expected = theirs.produce(source, (d) => recipe(d, 150))
    const made = vi.fn<() => void>()
    vi.stubGlobal('Proxy', new Proxy(Proxy, { construct: (Class, given) => (made(), new Class(...given)) }))
    expect(immer.produce(source, (d) => recipe(d, 150))).toEqual(expected)
    expect(made.mock.calls.length).toBeLessThan(6)
  })

  test('copies a table once, however often one of its rows is written to', () => {
    let reads = 0
    const table = {
      1: {},
      get other() {
        return reads++
      },
    }
    const recipe = recipeFor(`const row = d.table[id]; ${'row.n = (row.n ?? 0) + 1;'.repeat(8)}`)
    expect([immer.produce({ table }, (d) => recipe(d, 1)).table[1], reads]).toEqual([{ n: 8 }, 1])
  })

  test('leaves alone what works on a value that was just assigned from outside', () => {
    const sorting = 'd.rows.sort((a, b) => a.id - b.id)'
    const isCompiled = (before) =>
      compile(`export function run(d, rows) { 'use draft'; ${before}; ${sorting} }`).code.includes('"sort"')
    expect(
      ['d.rows = rows', 'if (rows) { d.rows = rows }', 'd.rows = d.all', 'd.all = rows'].map(isCompiled),
    ).toEqual([false, true, true, true])
  })

  test('counts the places where a draft goes to code that it cannot see', () => {
    const text = `import { audit } from 'other'
const own = (row) => row.n++
export function run(d) { 'use draft'; own(d.row); audit(d.log, d.row); d.n = Math.max(d.n, 1) }`
    expect(compile(text).findings).toEqual([
      { file: '/app/main.js', line: 3, column: 8, compiled: true, handedOut: 2 },
    ])
  })

  test.each([
    ["function run(d) { 'use draft'; d.a.n++ }\nmodule.exports = run", 'not an ES module'],
    ["export function run(d) { 'use draft'; const a = d.a; a.n++; eval('a') }", 'calls `eval`'],
    ["'worklet'\nimport { optic } from 'refracto'\noptic().prop('a').get({})", 'in a worklet'],
  ])('leaves %j alone', (text, reason) => {
    const { code, findings } = compile(text)
    expect([code.includes('compiled'), findings[0].reason]).toEqual([false, expect.stringContaining(reason)])
  })

  test("takes no parameter property for the module's constant of that name", () => {
    const text = `import { optic } from 'refracto'
const lens = optic().prop('outer')
class Writer { result: unknown; constructor(readonly lens, source) { this.result = lens.set(source, 9) } }
export const run = () => [new Writer(optic().prop('inner'), {}).result, lens.set({}, 1)]`
    const { code, findings } = compile(text, '/app/main.ts')
    expect([load(code)(modules).run(), findings.length]).toEqual([[{ inner: 9 }, { outer: 1 }], 1])
  })

  test('keeps a field named __proto__, though spreads are lowered afterwards', () => {
    const text = `import { optic } from 'refracto'
import { produce } from 'refracto/immer'
export const run = (s) => [optic().prop('n').set(s, 2), optic().entry('n').set(s, 2), produce(s, (d) => { d.n = 2 })]`
    const json = '{"__proto__":{"isAdmin":true},"n":2}'
    const results = load(lowered(compile(text).code, 'es2017'))(modules).run(
      JSON.parse(json.replace('2', '1')),
    )
    expect(results.map((each) => [JSON.stringify(each), each.isAdmin])).toEqual(
      [0, 1, 2].map(() => [json, undefined]),
    )
  })

  test('still loops where `for…of` is lowered to indices', () => {
    const { code } = compile("export function run(d) { 'use draft'; for (const row of d.rows) row.id++ }")
    const result = immer.produce({ rows: rows(2) }, load(lowered(code, 'es5'))(modules).run)
    expect(result.rows.map(({ id }) => id)).toEqual([1, 2])
  })

  test('does not call a path compiled whose imported root has steps', () => {
    writeFileSync(
      join(folder, 'optics.ts'),
      "import { optic } from 'refracto'\nexport const root = optic(), rows = root.prop('rows')",
    )
    const text = `import { path } from 'refracto'
import { root, rows } from './optics.js'
import { other } from 'other'
export const run = (s) => [path(root, 'a').get(s), path(rows, '0').preview(s), path(other, 'a').get(s)]`
    const { findings } = compile(text, join(folder, 'main.js'))
    expect(findings.map((each) => [each.compiled, each.onlyIf])).toEqual([
      [true, undefined],
      [false, undefined],
      [true, 'the root of its path has no steps'],
    ])
  })

  test('takes the folders of an absolute glob as they are named', () => {
    mkdirSync(join(folder, 'src'), { recursive: true })
    const text = "export function run(d) { 'use draft'; d.a.n++ }"
    expect(
      compile(text, join(folder, 'src/a.js'), { include: join(folder, 'src/**') }).findings,
    ).toHaveLength(1)
  })

  test.each([
    ['rows[id=$].tags*', 1],
    ["rows[id=1].as(id=1)?.'tags'"],
    ['rows[0..1].id'],
    ['rows.0.(id, tags[$], <$>)', 0, refracto.optic().prop('absent')],
    ['rows[constructor=$]', Object],
    ["rows[-1].as(toString='a')"],
    ['byId[12345678901234567890]'],
    ["byId['a b']"],
    ['rows.<$>', 'no optic'],
    [''],
  ])('parses the path %j wherever it stands', (text, ...holes) => {
    const call = `path(optic(), ${[JSON.stringify(text), ...holes.map((_, index) => `holes[${index}]`)].join()})`
    const module = `import { optic, path } from 'refracto'\nexport const make = (holes) => [${call}][0]`
    const source = { rows: rows(3), byId: { '12345678901234567890': 1, 'a b': 2 } }
    function outcomeOf(code, path) {
      try {
        const made = load(code)({ ...modules, refracto: { ...refracto, path } }).make(holes)
        return [String(made), made.kind, made.collect(source)]
      } catch (error) {
        return error.message
      }
    }
    expect(outcomeOf(compile(module).code, undefined)).toEqual(outcomeOf(module, refracto.path))
  })
})
