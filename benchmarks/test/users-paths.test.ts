import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deadEndOf, spellingAdvice } from '@refracto/tooling/paths/advice'
import { resolvePath } from '@refracto/tooling/paths/resolve'
import { chainOf } from '@refracto/tooling/paths/stages'
import { afterAll, describe, expect, test } from 'vitest'
import { applicationsForData } from '../src/application/own-application.js'
import { scenarioForData } from '../src/own-data.js'

const data = {
  rows: [
    { id: 1, code: '7', kind: 'admin', owner: { name: 'Ada' } },
    { id: 2, code: '8', kind: 'guest', owner: null },
  ],
  headers: { 'content-type': 'json' },
}

test.each([
  ['$.rows[*].id', 'rows[*].id'],
  ["$['rows'][0]", "['rows'][0]"],
  ['$', ''],
  ["$.rows[?(@.kind == 'admin')].id", "rows*.as(kind='admin').id"],
  ['$.rows[?@.id==2]', 'rows*.as(id=2)'],
  ['$.rows[0:2]', 'rows[0..1]'],
  ['rows[-2:]', 'rows[-2..-1]'],
  ['rows[:-1]', 'rows[0..-2]'],
  ["$.rows[0]['id','kind']", "rows[0].('id','kind')"],
  ['$..name', 'rows*.owner.name'],
  ['.', ''],
  ['.rows[].id', 'rows*.id'],
  ['.rows | .[] | .id', 'rows*.id'],
  ['.rows[] | select(.kind == "admin") | .id', 'rows*.as(kind="admin").id'],
  ['.rows | map(.id)', 'rows*.id'],
  ['.rows | length', 'rows.length'],
  ['headers.content-type', "headers.'content-type'"],
  ['headers[content-type]', "headers['content-type']"],
  ['byId.3f2a.n', "byId.'3f2a'.n"],
  ['first name', "'first name'"],
  ['rows[id==1]', 'rows[id=1]'],
  ['rows[kind=admin]', "rows[kind='admin']"],
  ['rows[id=3f2a-77]', "rows[id='3f2a-77']"],
  ['.rows[1:4][].id', 'rows[1..3].id'],
  ['rows.-1', 'rows[-1]'],
  ['/rows/0/a~1b', "rows[0].'a/b'"],
])('%s is respelt as %j', (text, path) => {
  expect(spellingAdvice(text, data)?.path).toBe(path)
})

test.each([
  ['$.rows[?(@.id > 1)]', 'when()'],
  ['rows[id!=1]', 'when()'],
  ['$..rows[0]', 'deep()'],
  ['.rows | keys', 'no pipes'],
])('%s has no path, and the advice says what to use', (text, words) => {
  expect(spellingAdvice(text, data)).toEqual({ words: expect.stringContaining(words) })
})

test('a path of ours, a plain slip and a real field named $ get no advice on spelling', () => {
  for (const text of ['rows*.id', "['a|b']", 'rows[0', 'rows.', 'rows[id=null]', 'rows[id=1.5]', '$.a'])
    expect(spellingAdvice(text, { $: { a: 1 } })).toBeUndefined()
})

test.each([
  ['rwos*.id', 'Did you mean "rows"?', 'rows*.id'],
  ['rows*.Owner?.name', 'Did you mean "owner"?', 'rows*.owner?.name'],
  ['headers.contentType', 'Did you mean "content-type"?', "headers.'content-type'"],
  ['rows[idd=1].kind', 'Did you mean "id"?', 'rows[id=1].kind'],
  ["rows[id='1']", 'Did you mean the number 1?', 'rows[id=1]'],
  ['rows[code=7]', 'Did you mean the string "7"?', "rows[code='7']"],
  ["rows*.as(kind='amdin')", '"admin"', "rows*.as(kind='admin')"],
  ['rows*.(id, knid)', 'Did you mean "kind"?', 'rows*.(id, kind)'],
  ['he', 'Did you mean "headers"?', 'headers'],
  ['state.rows[0]', 'leave that step out', 'rows[0]'],
  ['rows.id', 'put *', 'rows*.id'],
  ['rows[0].name', 'further in', 'rows[0].owner.name'],
  ['rows[id=9]', 'The values of "id" there are 1, 2.', undefined],
  ["rows[code='77']", 'The values of "code"', undefined],
  ['zzz', 'The fields there are "rows", "headers".', undefined],
  ['rows[2]', 'The last index there is 1.', undefined],
  ['rows*.id.x', 'nothing inside', undefined],
])('%s finds nothing: %s', (text, words, path) => {
  const end = deadEndOf(chainOf(text), [data])
  expect([end?.words, end?.path]).toEqual([expect.stringContaining(words), path])
})

test('--path gives the advice too', () => {
  expect(() => resolvePath('$.rows[*].id', data, 'a.json')).toThrow(
    'That is JSONPath. As a path, it is rows[*].id',
  )
})

describe('a file with 64-bit ids', () => {
  const folder = mkdtempSync(join(tmpdir(), 'refracto-ids-test-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'ids.json')
  writeFileSync(file, '[\n{"id": 9007199254740993, "n": 1},\n{"id": 9007199254740992, "n": 1}]')

  test('keeps their digits, and says how', () => {
    const notes = []
    const [application] = applicationsForData(file, (note) => notes.push(note))
    expect(application.text()).toContain('9007199254740993')
    expect(notes).toEqual([expect.stringContaining('2 in all, from 9007199254740993 on line 2')])
  })

  test('has the right row written', () => {
    const scenario = scenarioForData(file, "[id='9007199254740992'].n")
    expect(
      scenario.operations
        .handwritten()(scenario.source())
        .map(({ n }) => n),
    ).toEqual([1, 2])
  })

  test('refuses a search for the rounded number', () => {
    expect(() => scenarioForData(file, '[id=9007199254740992].n')).toThrow(/["']9007199254740992["']|quote/)
  })
})
