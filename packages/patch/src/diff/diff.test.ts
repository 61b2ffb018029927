import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { observable } from 'mobx'
import { describe, expect, test } from 'vitest'
import { applyPatch, diff } from '../index.js'

const parsed = (value) => JSON.parse(JSON.stringify(value))
const lengthOf = (value) => JSON.stringify(value).length
const summary = (before, after) => diff(before, after).map(({ op, path }) => op + path)
const range = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n))
const row = (n) => ({ id: n, name: `row ${n}`, tags: ['a', n % 3], at: new Date(n) })
const replacing = (value, path = '') => [{ op: 'replace', path, value }]
const LONG = 'text'.repeat(100)

describe('as JSON', () => {
  const act = () => {}
  test.each([
    [{ a: 1 }, { a: undefined }, [{ op: 'remove', path: '/a' }]],
    [{ a: undefined }, { a: 1 }, [{ op: 'add', path: '/a', value: 1 }]],
    [{ a: undefined }, { b: undefined }, []],
    [{ a: act }, { a: 1 }, [{ op: 'add', path: '/a', value: 1 }]],
    [{ a: act, b: 1 }, { a: act, b: 2 }, replacing(2, '/b')],
    [{ a: 1 }, { a: act }, replacing({ a: act })],
    [{}, { a: act }, replacing({ a: act })],
    [{ a: act }, {}, replacing({})],
    [[LONG, 1], [LONG, undefined], replacing([LONG, undefined])],
    [[LONG], [LONG, undefined], replacing([LONG, undefined])],
    [[LONG, undefined], [LONG, 1], replacing(1, '/1')],
    [{ at: new Date(1) }, { at: runInNewContext('new Date(1)') }, []],
    [{ at: new Date(1) }, { at: new Date(2) }, replacing(new Date(2), '/at')],
    [{ at: new URL('a:b') }, { at: new URL('a:c') }, replacing(new URL('a:c'), '/at')],
  ])('%o to %o', (before, after, expected) => {
    expect(diff(before, after)).toStrictEqual(expected)
    expect(applyPatch(parsed(before), parsed(expected))).toEqual(parsed(after))
  })

  test('an object that says how it is written is replaced whole', () => {
    const toJSON = () => 'money'
    expect(summary({ a: { toJSON, n: 1 } }, { a: { toJSON, n: 2 } })).toEqual(['replace/a'])
  })

  test.each([
    ['is left out', { toJSON() {} }],
    ['is an array that is written as text', Object.assign([LONG, 2], { toJSON: () => 'text' })],
    ['is an array that is written longer', Object.assign([LONG, 2], { toJSON: () => [LONG] })],
    ['is an array that is written as another', Object.assign([LONG, 2], { toJSON: () => [LONG, 3] })],
  ])('a value that %s gives a valid patch', (_, value) => {
    for (const sides of [
      [{ a: [LONG, 1] }, { a: value }],
      [{}, { a: value }],
      [[LONG], [LONG, value]],
    ]) {
      for (const [before, after] of [sides, sides.toReversed()]) {
        expect(applyPatch(parsed(before), parsed(diff(before, after)))).toEqual(parsed(after))
        expect(applyPatch(before, diff(before, after))).toEqual(after)
      }
    }
  })

  test('a document that becomes undefined becomes null', () => {
    expect(applyPatch(1, diff(1, undefined))).toBeUndefined()
    expect(parsed(diff(1, undefined))).toEqual(replacing(null))
    expect(diff(undefined, undefined)).toEqual([])
  })

  test('any values give a patch that does the same on both sides of the wire', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(undefined, act, Symbol('s'), null, Number.NaN, 1, LONG, new Date(0), new Date(1)),
        fc.array(tie('value'), { maxLength: 5 }),
        fc.dictionary(fc.constantFrom('a', 'b', '/'), tie('value'), { noNullPrototype: true }),
      ),
    }))
    const property = fc.property(value, value, (a, b) => {
      const patch = diff({ a }, { a: b })
      expect(applyPatch(parsed({ a }), parsed(patch))).toEqual(parsed({ a: b }))
      expect(applyPatch({ a }, patch)).toEqual({ a: b })
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })
})

describe('a long array', () => {
  const kinds = [
    ['shared rows', row, (list) => list],
    ['rows parsed apart', row, (list) => structuredClone(list)],
    [
      'rows with their fields in another order',
      row,
      (list) => list.map(({ id, ...rest }) => ({ ...structuredClone(rest), id })),
    ],
    ['arrays parsed apart', (n) => [n, [n]], (list) => structuredClone(list)],
    ['strings', (n) => `item ${n}`, (list) => list],
    ['numbers that repeat', (n) => (n * n) % 7, (list) => list],
  ]
  const edit = fc.tuple(
    fc.constantFrom('add', 'remove', 'move'),
    fc.noBias(fc.nat(290)),
    fc.noBias(fc.nat(290)),
  )

  test.each(kinds)('of %s: a few edits give no more operations', (_, make, send) => {
    const before = range(300, make)
    const property = fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
      const after = [...before]
      for (const [index, [op, from, to]] of edits.entries()) {
        const element = op === 'add' ? make(1000 + index) : after.splice(from, 1)[0]
        if (op !== 'remove') after.splice(to, 0, element)
      }
      const patch = diff(before, send(after))
      expect(applyPatch(before, patch)).toEqual(after)
      // An element that takes another's place is given field by field, in three operations at most.
      expect(patch.length).toBeLessThanOrEqual(edits.length + (edits.length >> 1))
    })
    fc.assert(property, { seed: 1, numRuns: 60 })
  })

  test.each(kinds.slice(0, -1))('of %s: two neighbours that move are two moves', (_, make, send) => {
    const before = range(1000, make)
    const after = before.toSpliced(10, 2).toSpliced(900, 0, before[10], before[11])
    expect(diff(before, send(after))).toEqual([
      { op: 'move', from: '/10', path: '/901' },
      { op: 'move', from: '/10', path: '/901' },
    ])
  })

  test('with too many edits to search through, each is still one operation', () => {
    const before = range(1000, (n) => `${n} ${LONG}`)
    const after = before.flatMap((text, n) => (n % 4 === 0 ? [] : n % 4 === 2 ? [n, text] : [text]))
    after.push(after.shift())
    const patch = diff(before, after)
    expect(applyPatch(before, patch)).toEqual(after)
    expect([patch.length, patch.filter(({ op }) => op === 'move').length]).toEqual([500, 1])
  })

  test('writes into a grid are given in place', () => {
    const grid = range(500, (n) => Number(n === 100))
    expect(summary(grid, grid.with(99, 2).with(101, 1).with(102, 1).with(400, 1))).toHaveLength(4)
    const stripes = range(500, (n) => n % 2)
    expect(summary(stripes, stripes.with(7, 0).with(10, 1).with(300, 1))).toEqual([
      'replace/7',
      'replace/10',
      'replace/300',
    ])
  })

  test('an edited row is given field by field, beside an insertion, unless little of it is left', () => {
    const before = range(100, row)
    const after = structuredClone(before).toSpliced(3, 0, row(-1))
    Object.assign(after[50], { id: 0, name: '', at: 0 })
    Object.assign(after[60], { id: 0, name: '', at: 0, tags: 0 })
    expect(summary(before, after)).toEqual([
      'add/3',
      'replace/50/id',
      'replace/50/name',
      'replace/50/at',
      'replace/60',
    ])
  })

  test.each([
    ['shared', (list) => list],
    ['parsed apart', structuredClone],
  ])('an edited row is known beside one that comes, goes or moves, where rows are %s', (_, send) => {
    const before = range(100, (n) => ({ ...row(n), text: LONG }))
    const edited = (n) => ({ ...before[n], name: 'edited' })
    const between = (...rows) => summary(before, send(before.toSpliced(10, 3, ...rows)))
    expect(between(edited(11), before[12])).toEqual(['remove/10', 'replace/10/name'])
    expect(between(edited(10), edited(12))).toEqual(['replace/10/name', 'remove/11', 'replace/11/name'])
    expect(between(row(-1), edited(10), before[11], before[12])).toEqual(['add/10', 'replace/11/name'])
    expect(between(edited(11), edited(12), row(-1))).toEqual([
      'remove/10',
      'replace/10/name',
      'replace/11/name',
      'add/12',
    ])
    expect(summary(before, send([...before.toSpliced(10, 3, edited(12)), before[10]]))).toEqual([
      'remove/11',
      'replace/11/name',
      'move/98',
    ])
  })

  test('rows that are numbered again after a removal are each one operation', () => {
    const numbered = (rows) => rows.map((each, rank) => ({ rank, ...each, text: LONG }))
    const rows = range(100, row)
    expect(summary(numbered(rows), numbered(rows.slice(1)))).toEqual([
      'remove/0',
      ...range(99, (n) => `replace/${n}/rank`),
    ])
  })

  test('rows that trade values keep their places', () => {
    const scored = (scores) => scores.map((score, id) => ({ score, id, text: LONG }))
    expect(summary(scored([5, 6, 7]), scored([6, 7, 5]))).toEqual(range(3, (n) => `replace/${n}/score`))
  })

  test('what edited rows share is not entered', () => {
    const shared = new Proxy({}, { ownKeys: () => expect.unreachable() })
    const before = range(3, (n) => ({ text: LONG + n, n, shared }))
    expect(
      summary(
        before,
        before.map((old) => ({ ...old, n: -1 })),
      ),
    ).toHaveLength(3)
  })

  test('that is sorted is replaced, in a store too', () => {
    const small = range(1000, (id) => ({ id }))
    expect(summary({ rows: small }, { rows: small.toReversed() })).toEqual(['replace/rows'])
    const stored = observable(small)
    expect(summary(stored, stored.toReversed())).toEqual(['replace'])
  })

  test('of 200,000 elements is shuffled', () => {
    const before = range(200_000, (n) => ({ n, text: LONG }))
    const after = range(200_000, (n) => before[(n * 7919) % 200_000])
    const patch = diff(before, after)
    expect(new Set(patch.map(({ op }) => op))).toEqual(new Set(['move']))
    expect(applyPatch(before, patch).every((element, index) => element === after[index])).toBe(true)
  })
})

describe("an array's patch", () => {
  test('is never longer than replacing it', () => {
    const pool = fc.array(fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ size: 'medium' })), {
      minLength: 8,
      maxLength: 8,
    })
    const picks = fc.array(fc.nat(7))
    const property = fc.property(pool, picks, picks, fc.string(), (values, a, b, key) => {
      const [before, after] = [a, b].map((indices) => ({ [key]: indices.map((index) => values[index]) }))
      const path = `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
      for (const other of [after, parsed(after)]) {
        expect(lengthOf(diff(before, other))).toBeLessThanOrEqual(lengthOf(replacing(after[key], path)))
      }
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })

  const kept = () => [
    [],
    [null, true, false, -1.5, Infinity],
    { a: new Date(0), b: undefined, c: { d: 'e' } },
  ]
  test.each([
    [(text) => [text, 1, 1, 1, 1, 1, 1, ...kept()], (text) => [text, 2, 2, 2, 2, 2, 2, ...kept()], 6],
    [(text) => [text, 1, 2], (text) => [text], 2],
    [(text) => [text, 1, 2], (text) => [text, 2, 1, 3], 2],
    [(text) => [{ text, a: 1, b: [1] }], (text) => [{ text, a: 2, b: [2] }], 2],
  ])('gives way to a replacement just where that is shorter (%#)', (before, after, count) => {
    const patchWith = (length) =>
      diff({ '"': before('x'.repeat(length)) }, { '"': after('x'.repeat(length)) })
    const even = lengthOf(patchWith(1000)) - lengthOf(replacing(after(''), '/"'))
    expect(patchWith(even)).toHaveLength(count)
    expect(patchWith(even - 1)).toEqual(replacing(after('x'.repeat(even - 1)), '/"'))
  })
})

describe('reading no more than it must', () => {
  const unread = () => new Proxy({}, { ownKeys: () => expect.unreachable() })

  test('a lone insertion, removal or edit does not look at its neighbours, nor into what is added', () => {
    const [a, b, added] = [unread(), unread(), unread()]
    expect(summary([a, b], [a, added, b])).toEqual(['add/1'])
    expect(summary([a, added, b], [a, b])).toEqual(['remove/1'])
    expect(summary([a, { n: 1 }, b], [a, { n: 1, added }, b])).toEqual(['add/1/added'])
  })

  test('an element that both sides hold is never compared with another', () => {
    const shared = { text: LONG, n: 1 }
    const other = { text: LONG, n: 2 }
    expect(summary([1, shared, other], [2, shared, shared])).toEqual(['replace/0', 'replace/2'])
  })
})

test('elements that differ only in type, in time or by a fraction are told apart', () => {
  const pairs = [
    [1, '1'],
    [1.5, 1.25],
    [new Date(1), new Date(2)],
    [new Map(), new Set()],
  ]
  for (const [a, b] of pairs) {
    expect(summary([a, LONG, LONG + 1, LONG + 2], [LONG, LONG + 1, LONG + 2, b])).toEqual([
      'remove/0',
      'add/3',
    ])
  }
})

test('an element is recognised whatever fields of it hold undefined', () => {
  expect(summary([{ a: 1, b: undefined }, LONG, LONG + 1], [LONG, LONG + 1, { a: 1 }])).toEqual(['move/2'])
})

test('two elements that change places move', () => {
  expect(summary(['a', LONG, LONG + 1, 'b'], ['b', LONG, LONG + 1, 'a'])).toEqual(['move/1', 'move/3'])
})

test('a cycle on either side is a limit, and says where', () => {
  const loop = {}
  loop.a = loop
  const deep = { a: { a: { a: 1 } } }
  for (const [before, after] of [
    [loop, deep],
    [deep, loop],
  ])
    expect(() => diff(before, after)).toThrow('a cycle at "/a"')
})
