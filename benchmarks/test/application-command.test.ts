import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findHermes, hasHermes } from '@refracto/tooling/hosts/installed'
import { afterAll, expect, test } from 'vitest'
import { parseOptions } from '../src/options.js'
import { readResults } from '../src/results.js'

const folder = mkdtempSync(join(tmpdir(), 'refracto-application-command-test-'))
afterAll(() => rmSync(folder, { recursive: true }))

const data = join(folder, 'mine.json')
writeFileSync(data, JSON.stringify({ rows: [{ n: 1, 'a"b': 'é' }, { n: 2 }] }))

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))
const bench = (...flags) =>
  spawnSync(process.execPath, ['--import', 'tsx', main, '--data', data, ...flags], { encoding: 'utf8' })

/** The cells that a run on those runtimes saves, and what it prints. */
function runOn(runtimes) {
  const out = join(folder, runtimes)
  const { status, stdout, stderr } = bench(
    '--contender',
    'closure-paths',
    '--runtime',
    runtimes,
    '--out',
    out,
  )
  if (status !== 0) throw new Error(stderr)
  const { cells } = readResults(
    join(
      out,
      readdirSync(out).find((file) => file.endsWith('.json')),
    ),
  )
  const own = cells.filter(({ contender }) => contender === 'closure-paths')
  return { stdout, scenarios: own.map(({ scenario }) => scenario) }
}

const planOf = async (...flags) => parseOptions(flags).plan(() => {})
const namesOf = (items) => items.map(({ name }) => name)

test("--data alone times an application over the user's document, hot and cold", () => {
  expect(runOn('node')).toEqual({
    scenarios: ['app-your-data', 'cold-your-data'],
    stdout: expect.stringMatching(
      /\| Node \d+ \| Node \d+, cold \| kB minified \| kB gzipped \| import, ms \|\n.*\n\| closure-paths( +\| +[\d.]+){5} \|/,
    ),
  })
})

test.runIf(hasHermes())('Hermes runs it too, and a further runtime stands beside the first', () => {
  expect(runOn('hermes,node')).toEqual({
    scenarios: ['app-your-data', 'cold-your-data', 'app-your-data@node'],
    stdout: expect.stringMatching(/\| React Native \| React Native, cold \| Node \d+ \|/),
  })
})

test('without Hermes, the error says how to install it', () => {
  expect(() => findHermes(folder)).toThrow(`not installed. Run "npm ci" in ${folder}`)
})

test('--emit writes a module, and a program that runs it', () => {
  expect(bench('--contender', 'jit-chains', '--emit', folder).status).toBe(0)
  const stem = join(folder, 'your-data/jit-chains')
  expect(readFileSync(`${stem}.mjs`, 'utf8')).toContain('root.prop("rows").at(i).prop("n").set(state, value)')
  expect(execFileSync(process.execPath, [`${stem}.run.mjs`, '3'], { encoding: 'utf8' })).toMatch(
    /\d+ ns a call/,
  )
})

test("a library's name chooses all of its forms, and a form's name only that one", async () => {
  const { authors, contenders } = await planOf('--contender', 'proxy,jit-paths')
  expect(namesOf(authors)).toEqual(['handwritten', 'jit-paths', 'proxy-chains', 'proxy-paths'])
  expect(namesOf(contenders)).toEqual(['handwritten', 'jit', 'proxy'])
})

test.each([
  [[], false],
  [['--full'], true],
  [['--group', 'after-60,application'], true],
])('with %j, what the default run leaves out is run: %s', async (flags, isRun) => {
  const { scenarios, applications, authors } = await planOf(...flags)
  const names = namesOf([...scenarios, ...applications, ...authors])
  expect(names).toEqual(expect.arrayContaining(['app-tree', 'cold-tree', 'closure-paths', 'ramda']))
  const rest = ['after-60-deep', 'app-webhooks', 'proxy-paths', 'immer-freezing']
  expect(rest.filter((name) => names.includes(name))).toEqual(isRun ? rest : [])
})

test.each([
  [['--path', 'a'], '--data needs a file'],
  [['--emit', ''], '--emit needs a folder'],
  [['--runtime', 'node,hermez'], 'Unknown runtime "hermez"'],
])('%j is refused', async (flags, message) => {
  await expect(planOf(...flags)).rejects.toThrow(message)
})
