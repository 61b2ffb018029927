// On the build, where each site has a text of its own.

import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { checkEngine } from 'refracto/conformance'
import { describe, expect, test } from 'vitest'
import { repeatCopies } from '../scripts/copies.js'

// The chunk exports only what other chunks use, so this is the chunk with more exports.
const chunk = fileURLToPath(new URL('../dist/chunks/closure.js', import.meta.url))
const banksIn = (text) =>
  text.match(/(?<=^const )(callers|field(Reader|Writer)s|elementWalkers|searchers)\b/gm)
const opened = join(mkdtempSync(join(tmpdir(), 'refracto-')), 'closure.mjs')
const text = readFileSync(chunk, 'utf8').replaceAll(
  "from './",
  `from '${new URL('../dist/chunks/', import.meta.url)}`,
)
writeFileSync(opened, `${text}\nexport { createClosures }\nexport const banks = { ${banksIn(text)} }`)
const { banks, createClosures } = createRequire(import.meta.url)(opened)
rmSync(dirname(opened), { recursive: true })

const options = { seed: Number(process.env.SEED ?? 1), runs: Number(process.env.RUNS ?? 50) }

describe('closures conform', () => {
  test('cold', () => {
    expect(() => checkEngine(createClosures(Infinity), options)).not.toThrow()
  })

  test('on sites, each of which is taken', () => {
    const taken = new Set()
    const inRotation = (bank) => {
      bank.unshift(bank.pop())
      taken.add(bank[0])
      return bank[0]
    }
    checkEngine(createClosures(0, inRotation), options)
    expect(
      Object.values(banks)
        .flat()
        .filter((site) => !taken.has(site)),
    ).toEqual([])
  })

  test('with the sites used up', () => {
    expect(() =>
      checkEngine(
        createClosures(0, () => undefined),
        options,
      ),
    ).not.toThrow()
  })
})

test('the build makes each site a function of its own', () => {
  for (const bank of Object.values(banks)) expect(new Set(bank).size).toBe(bank.length)
  expect(Object.keys(banks)).toHaveLength(5)
  const site = "import { one } from './one.js'\nexport const f = (a) => a /* why */ + one"
  expect(repeatCopies("import { f } from './f.js'\nconst all = copiesOf(2, f);", () => site)).toBe(
    "import { one } from './one.js'\nimport { f } from './f.js'\nconst all = [\n(a) => a + one,\n(a) => a + one,\n];",
  )
  expect(() => repeatCopies('copiesOf(count, f)')).toThrow('needs a number')
})

test('refracto/sites adds a large bank, which a bundler keeps, and on which the engine conforms', () => {
  const sizeOf = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles[0].text.length
  const program = "import { optic } from 'refracto'\nconsole.log(optic())"
  expect(sizeOf(`import 'refracto/sites'\n${program}`)).toBeGreaterThan(3 * sizeOf(program))
  const [left, results] = run(`
    import 'refracto/sites'
    import { batch, optic } from 'refracto'
    import { checkEngine } from 'refracto/conformance'
    import { fieldWriters } from '../dist/chunks/closure.js'
    const left = new Set(fieldWriters).size
    const both = batch(optic().prop('a').prop('b').set(1), optic().prop('a').prop('c').modify((n) => n + 1))
    const results = Array.from({ length: 2500 }, () => both({ a: { b: 0, c: 1 } }))
    checkEngine(optic, { seed: 1, runs: 20 })
    console.log(JSON.stringify([left, results.at(-1)]))`)
  expect([left > 500, results]).toEqual([true, { a: { b: 1, c: 2 } }])
})

test('React Native gets one format, whose sites are not repeated', () => {
  const file = execFileSync(
    process.execPath,
    [
      '--conditions=react-native',
      '--input-type=module',
      '--eval',
      "console.log(import.meta.resolve('refracto/immer'))",
    ],
    { encoding: 'utf8', cwd: import.meta.dirname },
  )
  expect(file).toContain('/dist/cjs/immer.js')
  expect(new Set(createRequire(import.meta.url)('../dist/cjs/chunks/closure.js').fieldWriters).size).toBe(1)
})

test('a template takes its sites after a thousand uses, and once, however many optics are built', () => {
  let taken = 0
  const optic = createClosures(1000, (bank) => ++taken && bank[0])
  const use = (times) => {
    for (let id = 0; id < times; id++) {
      optic()
        .prop('rows')
        .find((row) => row.id <= id)
        .prop('n')
        .set({ rows: [{ id: 0, n: -1 }] }, id)
    }
    return taken
  }
  // A call and its focus are two uses.
  expect([use(499), use(2), use(2000)]).toEqual([0, 3, 3])
})

/** Runs a module in a process of its own, which may ask V8 about its objects, and returns what it prints. */
function run(program) {
  const flags = [
    '--allow-natives-syntax',
    '--no-concurrent-recompilation',
    '--expose-gc',
    '--input-type=module',
    '--eval',
    program,
  ]
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8', cwd: import.meta.dirname }))
}

test('no write leaves an object a hash table, where spread would not', () => {
  const slow = run(`
    import { draft } from 'refracto/draft'
    const parse = (width) => JSON.parse('{"inner":{' + Array.from({ length: width }, (_, n) => '"field' + n + '":0') + '}}')
    const writes = { draft: (n) => draft((d) => { d.inner.field1 = n }), 'draft adds': (n) => draft((d) => { d.inner['new' + n % 9] = n }) }
    for (const engine of ['closure', 'jit', 'proxy', 'van-laarhoven']) {
      const { batch, merge, optic } = await import('refracto/' + engine)
      const inner = optic().prop('inner')
      Object.assign(writes, {
        [engine + ' prop']: (n) => inner.prop('field1').set(n),
        [engine + ' at']: (n) => inner.at('field1').set(n),
        [engine + ' adds']: (n) => inner.entry('new' + n % 9).set(n),
        [engine + ' deletes']: (n) => inner.at('field' + n % 9).remove,
        [engine + ' each']: (n) => inner.each().set(n),
        [engine + ' merge']: (n) => inner.modify(merge({ field1: n, more: n })),
        [engine + ' batch']: (n) => batch(inner.prop('field1').set(n), inner.prop('more').set(n)),
      })
    }
    const isSlowIn = (write, width) => {
      const source = parse(width)
      let chained = source
      for (let n = 1; n < 600; n++) {
        chained = write(n)(chained)
        if ((n < 10 || n > 590) && ![chained, write(n)(source)].every(({ inner }) => %HasFastProperties(inner))) return true
      }
    }
    console.log(JSON.stringify(Object.keys(writes).filter((name) => [40, 140].some((width) => isSlowIn(writes[name], width)))))`)
  expect(slow).toEqual([])
})

test("a template's code keeps nothing that an optic was given", () => {
  const kept = run(`
    const references = {}
    async function use(engine) {
      const { batch, optic } = await import('refracto/' + engine)
      const given = { n: 0 }
      references[engine] = new WeakRef(given)
      const n = optic().prop('list').find(() => given).orElse(given).prop('n')
      for (let call = 0; call < 1200; call++) n.collect(batch(n.set(given), n.modify(() => given))({ list: [{}] }))
    }
    for (const engine of ['closure', 'jit', 'proxy', 'van-laarhoven']) await use(engine)
    await new Promise(setImmediate)
    gc()
    console.log(JSON.stringify(Object.keys(references).filter((engine) => references[engine].deref())))`)
  expect(kept).toEqual([])
})

test.each([
  ['Firefox', 'lineNumber'],
  ['Safari and Bun', 'line'],
])('the way of copying for %s conforms', (_, field) => {
  const program = `
    Error.prototype.${field} = 1
    const { checkEngine } = await import('refracto/conformance')
    for (const engine of ['closure', 'jit']) checkEngine((await import('refracto/' + engine)).optic, { seed: 1, runs: 20 })
    console.log(true)`
  expect(run(program)).toBe(true)
})
