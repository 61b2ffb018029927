import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { readResults } from '../src/results.js'

const out = mkdtempSync(join(tmpdir(), 'refracto-bench-test-'))
afterAll(() => rmSync(out, { recursive: true }))

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))
const bench = (...flags) =>
  spawnSync(process.execPath, ['--import', 'tsx', main, '--out', out, ...flags], { encoding: 'utf8' })

test('a run measures the chosen cells, and writes files that open again', () => {
  const { status, stdout, stderr } = bench('--scenario', 'read-1,first-use', '--contender', 'jit,immer')
  expect([status, stderr]).toEqual([0, '[1/2] read-1, fixed\n[2/2] first-use, fixed\n'])
  const files = readdirSync(out).toSorted()
  expect(files.map((file) => extname(file))).toEqual(['.html', '.json', '.svg'])
  const json = join(out, files[1])
  expect(readResults(json).cells.map(({ scenario, contender }) => `${scenario} ${contender}`)).toEqual([
    'read-1 handwritten',
    'read-1 jit',
    'first-use handwritten',
    'first-use jit',
    'first-use immer',
  ])
  expect(bench('--from', json, '--compare', json).stdout).toContain(stdout.slice(0, stdout.indexOf('Wrote')))
})

test.each([
  [['--scenario', 'write'], 'Unknown scenario "write". Choose from: batch, each-1k'],
  [['--contender', 'lodash'], 'Choose from: handwritten, '],
  [['--runtime', 'deno'], 'Choose from: node24, bun.'],
  [['--fast'], 'Usage: npm run bench'],
  [['--compare', 'missing.json'], 'Cannot read'],
])('%j is refused before anything runs', (flags, message) => {
  expect(bench(...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})
