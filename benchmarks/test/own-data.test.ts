import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { change } from '@refracto/tooling/paths/moves'
import { optic, path } from 'refracto'
import { afterAll, expect, test } from 'vitest'
import { contenders } from '../src/catalogue.js'
import { agrees, scenarioForData } from '../src/own-data.js'

const folder = mkdtempSync(join(tmpdir(), 'refracto-data-test-'))
afterAll(() => rmSync(folder, { recursive: true }))

const HOSTILE = '"}); throw 1 //\u2028`${a}'
const data = {
  users: [
    { name: 'Zoë', kind: 'admin', address: { city: 'Köln' }, tags: ['a', 'b'] },
    { name: 'Bo', kind: 'guest', address: null, tags: [] },
  ],
  scores: { ada: { points: 1 }, 7: { points: 2 } },
  [HOSTILE]: { ['__proto__']: { n: 1 } },
}
const text = JSON.stringify(data, null, 2)

function fileOf(content, name = 'data.json') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

async function leftOutOf(scenario) {
  const verdicts = await Promise.all(contenders.map((contender) => agrees(contender, scenario)))
  return contenders.filter((_, index) => !verdicts[index]).map(({ name }) => name)
}

test.each([
  ['users*.name', []],
  ['users[0].address.city', []],
  ['users*.address?.city', []],
  ['users*.tags*', []],
  ["users*.as(kind='admin').name", []],
  ["scores['ada'].points", []],
  ['scores[7].points', []],
  ['scores*.points', ['optics-ts', 'effect']],
  ['users[-1].name', ['optics-ts', 'monocle-ts', 'effect', 'partial.lenses']],
  ['users[0, -1..-1].name', ['optics-ts', 'monocle-ts', 'effect', 'partial.lenses', 'ramda']],
])('the spread code for %s does what the optic does, and all peers but %j do too', async (spelt, others) => {
  const scenario = scenarioForData(fileOf(text), spelt)
  expect(scenario.operations.handwritten()(scenario.source())).toEqual(
    path(optic(), spelt).modify(data, change),
  )
  expect(await leftOutOf(scenario)).toEqual(others)
})

test('keys stay text in generated code', () => {
  const scenario = scenarioForData(fileOf(text), `${optic().prop(HOSTILE)}.__proto__.n`)
  expect(JSON.stringify(scenario.operations.handwritten()(scenario.source())[HOSTILE])).toBe(
    '{"__proto__":{"n":2}}',
  )
})

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file with %s is read', (_, bytes) => {
  expect(scenarioForData(fileOf(bytes), 'users*.name').source()).toEqual(JSON.parse(text))
})

test.each([
  ['', 'it is empty'],
  ['{\n"a": 1,\n}', 'it is not JSON, on line 3'],
  [Buffer.from('{"a": "é"}', 'latin1'), 'it is not text in UTF-8 or UTF-16'],
])('the broken file %j is named', (content, problem) => {
  const file = fileOf(content)
  expect(() => scenarioForData(file, 'a')).toThrow(`Cannot read ${file}: ${problem}`)
})

test.each([
  ['users*.nmae', 'from ".nmae" on. Did you mean "name"?'],
  ['user?.name', 'Did you mean "users"?'],
  ["scores['adda'].points", 'Did you mean "ada"?'],
  ['users.name', 'put * or an index before it'],
  ['users[5].name', 'finds nothing'],
  ['users*.address.city', 'put ? before that step'],
  ['users.length', 'needs an index'],
  ['*.*', 'both arrays and objects'],
  ['users*.(name, kind)', 'Give one of its paths'],
  ['users[', 'Bad path'],
  ['', 'must lead into the data'],
])('the path %j is refused with advice', (spelt, advice) => {
  expect(() => scenarioForData(fileOf(text), spelt)).toThrow(advice)
})

test('a run finds the file where the command was typed, and says which engine to pick', () => {
  fileOf(text, 'mine.json')
  const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))
  const flags = ['--data', 'mine.json', '--path', 'users*.name', '--contender', 'closure,jit', '--out', 'out']
  const { status, stdout } = spawnSync(process.execPath, ['--import', 'tsx', main, ...flags], {
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: folder },
  })
  expect(status).toBe(0)
  expect(stdout).toMatch(/Change users\*\.name.*\| closure .*\| jit .*\nPick refracto.*Wrote out/s)
})
