import fc from 'fast-check'
import { optic, path } from 'refracto'
import { describe, expect, test } from 'vitest'
import { answer } from '../src/answer.js'

const ask = (text, path, operation = 'collect', value = '0') => answer({ text, path, operation, value })
const lit = (text, path) => ask(text, path).foci.map((span) => text.slice(...span))

describe('numbers that a double cannot hold', () => {
  const ids = `[{"id": 1234567890123456789, "v": 1}, {"id": 1234567890123456788, "v": 2},
    {"id": "1234567890123456787", "v": 3}, {"id": 1.0000000000000000001, "v": 4}, {"id": 1e999, "v": 5}]`

  test('keep their digits in the result, the patch, the value and the steps', () => {
    const { texts, steps } = ask(ids, '[id=1234567890123456788].v', 'set', '[9007199254740993, 1e-999]')
    expect(texts.result).toBe(ids.replace('"v": 2', '"v": [9007199254740993, 1e-999]'))
    expect(texts.patch).toContain('"path":"/1/v","value":[9007199254740993,1e-999]')
    expect(steps[0]).toEqual([
      '[id=1234567890123456788]',
      'optional',
      'optional',
      '{id: 1234567890123456788, v: 2}',
    ])
  })

  test.each([
    ['[id=1234567890123456789].v', ['1']],
    ['[ id = 1234567890123456788 ].v', ['2']],
    ['*.as(id=1234567890123456788).v', ['2']],
    ["[id='1234567890123456787'].v", ['3']],
    ['[id=1234567890123456800].v', []],
    ['[id=1234567890123456787].v', []],
    ['[id=1].v', []],
  ])('%s finds %j', (path, foci) => expect(lit(ids, path)).toEqual(foci))

  test.each([
    ["[id='1234567890123456788'].v", '[id=1234567890123456788].v', 'that is a number'],
    ['[id=1234567890123456787].v', "[id='1234567890123456787'].v", 'that is a string'],
    ['$[?(@.id == 1234567890123456788)]', '*.as(id=1234567890123456788)', 'JSONPath'],
  ])('%s is corrected to %s', (path, correction, words) => {
    const found = ask(ids, path)
    expect(found.correction).toBe(correction)
    expect(found.texts['path-advice'] ?? found.texts['path-problem']).toContain(words)
  })

  test.each(['m.9007199254740993', 'm[9007199254740993]', "m.'9007199254740993'"])(
    '%s names that key',
    (path) => {
      expect(lit('{"m": {"9007199254740992": 1, "9007199254740993": 2}}', path)).toEqual(['2'])
    },
  )

  test('a change in the last digit is a change', () => {
    expect(ask(ids, '[0].id', 'set', '1234567890123456788').texts.patch).toContain(
      '"value":1234567890123456788',
    )
  })

  test('messages show them as numbers, with the caret in its place', () => {
    expect(ask('[{}, 9007199254740993]', '*.x').texts['path-problem']).not.toContain('string')
    expect(ask(ids, '[id=1234567890123456789][').texts['path-problem']).toMatch(
      /\n {2}\[id=1234567890123456789]\[\n {27}\^$/,
    )
  })

  test('no stand-in shows, wherever a text is cut', () => {
    for (let length = 30; length < 70; length++) {
      const found = ask(`{"a": ["${'x'.repeat(length)}", 9007199254740993]}`, 'a')
      expect(JSON.stringify(found)).not.toMatch(/\p{Co}/u)
    }
  })
})

describe('the result', () => {
  test.each([
    ['{"2": 1.0, "1": "\\u00e9", "a": 0}\n', 'a', 'set', '{"2": 1.0, "1": "\\u00e9", "a": 1.50}\n'],
    ['{\n\t"a": 1\n}', 'b', 'set', '{\n\t"a": 1,\n\t"b": 1.50\n}'],
    ['{"a":{}}', 'a.b', 'set', '{"a":{"b":1.50}}'],
    ['{"a": 1, "a": 2}', 'a', 'set', '{"a": 1, "a": 1.50}'],
    ['{"a": 1, "b": 2, "a": 3}', 'a', 'remove', '{"b": 2}'],
    ['[\n  1.0,\n  2.0,\n  3.0\n]', '[0]', 'remove', '[\n  2.0,\n  3.0\n]'],
    ['[ 1, 2 ]', '*', 'remove', '[]'],
    ['{"__proto__": {"a": 1}}', '__proto__.a', 'set', '{"__proto__": {"a": 1.50}}'],
    ['{\n "a": {\n  "b": 1.0\n }\n}', 'a', 'collect', '[\n  {\n   "b": 1.0\n  }\n]'],
  ])('of %j, at %s, by %s, is %j', (text, path, operation, result) => {
    expect(ask(text, path, operation, '1.50').texts.result).toBe(result)
  })

  test('is whole, however long', () => {
    const rows = Array.from({ length: 30_000 }, (_, id) => ({ id }))
    const { texts, foci } = ask(JSON.stringify(rows), '*.id', 'set')
    expect(JSON.parse(texts.result)).toEqual(rows.map(() => ({ id: 0 })))
    expect([texts.count, foci.length]).toEqual(['30,000 foci, the first 20,000 lit', 20_000])
  })

  test('is what the optic gives', () => {
    const steps = fc.array(fc.constantFrom('*', '*?', '[0]', '[-1]', '[0, 2]', '.a'), {
      minLength: 1,
      maxLength: 3,
    })
    let compared = 0
    const property = fc.property(
      fc.json(),
      steps,
      fc.json(),
      fc.nat(2),
      fc.boolean(),
      (json, steps, value, indent, isSet) => {
        const text = JSON.stringify(JSON.parse(json), null, indent)
        const { result } = ask(text, steps.join(''), isSet ? 'set' : 'remove', value).texts
        if (result === undefined) return
        const place = path(optic(), steps.join(''))
        expect(JSON.parse(result)).toEqual(
          isSet ? place.set(JSON.parse(text), JSON.parse(value)) : place.remove(JSON.parse(text)),
        )
        compared++
      },
    )
    fc.assert(property, { seed: 1, numRuns: 1500 })
    expect(compared).toBeGreaterThan(100)
  })
})

describe('advice', () => {
  const text = '{"rows": [{"name": "Ada", "owner": {"n": 1}}, {"name": "Bo", "owner": null}]}'

  test('a misspelt last field is advice, since a write may be meant to add it', () => {
    const { texts, correction } = ask(text, 'rows*.nmae', 'set')
    expect([texts['path-advice'], correction]).toEqual([
      'Nothing is found from .nmae on. Did you mean "name"?',
      'rows*.name',
    ])
    expect(texts.result).toContain('"nmae": 0')
  })

  test.each([
    ['rwos*.name', 'Did you mean "rows"?', 'rows*.name'],
    ['$.rows[*]', 'That is JSONPath.', 'rows[*]'],
    ['.rows[].name', 'That is jq.', 'rows*.name'],
    ['rows*.owner.n', 'put ? before that step', 'rows*.owner?.n'],
    ['rows[0', 'Bad path', undefined],
  ])('%s: %s', (path, words, correction) => {
    const found = ask(text, path)
    expect([found.texts['path-problem'], found.correction]).toEqual([
      expect.stringContaining(words),
      correction,
    ])
  })

  test('a group lights its members', () => {
    expect(lit(text, 'rows[0].(owner.n, name)')).toEqual(['"Ada"', '1'])
  })

  test('bad JSON gets its cause, its line and a mark', () => {
    expect(ask('{\n"a": NaN}', 'a')).toEqual({
      mistake: [7, 8],
      texts: { 'document-problem': expect.stringContaining('on line 2: NaN') },
    })
    expect(ask('[1,\n', '').mistake).toEqual([2, 3])
    expect(ask(text, 'rows', 'set', "'x'").texts['write-problem']).toMatch(
      /^Cannot read the value.*single quotes/,
    )
  })
})

describe('an edit', () => {
  test('has a patch at each place that is lit', () => {
    const lists = '{"lists": [{"cards": [1]}, {"cards": [2]}, {}]}'
    expect(JSON.parse(ask(lists, 'lists*.cards', 'set', '[]').texts.patch)).toEqual([
      { op: 'replace', path: '/lists/0/cards', value: [] },
      { op: 'replace', path: '/lists/1/cards', value: [] },
      { op: 'add', path: '/lists/2/cards', value: [] },
    ])
    expect(JSON.parse(ask('{"a/b": [1, 1, 1]}', "'a/b'[0, 1]", 'remove').texts.patch)).toEqual([
      { op: 'remove', path: '/a~1b/1' },
      { op: 'remove', path: '/a~1b/0' },
    ])
  })

  test('removes the element that is lit, and not an equal one', () => {
    expect(ask('{"a": [1.0, 1.00, 5]}', 'a[0]', 'remove').texts.result).toBe('{"a": [1.00, 5]}')
  })
})

test.each([
  ['headers.a.b', "headers.'a.b'"],
  ['both.a.b', "both.'a.b'"],
  ["'rows[0].id'", 'rows[0].id'],
  ['"$.rows[*].id"', 'rows[*].id'],
  ["['rows', 0, 'id']", 'rows[0].id'],
  ['["headers","a.b"]', "headers.'a.b'"],
  ["'x.y'", undefined],
])('%s is corrected to %s', (typed, meant) => {
  const text = JSON.stringify({
    headers: { 'a.b': 1 },
    both: { a: {}, 'a.b': 1 },
    rows: [{ id: 1 }],
    'x.y': 1,
  })
  expect(ask(text, typed, 'collect').correction).toBe(meant)
})
