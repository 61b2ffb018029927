import { locate } from '@refracto/functions'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { applyPatch, diff, pointer } from './index.js'

const code = (name) => expect.objectContaining({ code: name })
const parsed = (value) => JSON.parse(JSON.stringify(value))

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 0, 1, 'a'),
    fc.array(tie('json'), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom('a', '', '0', '-', '~1', 'a/b', '__proto__', 'constructor'), tie('json'), {
      noNullPrototype: true,
    }),
  ),
}))

/** The text of a value with its keys sorted. `toEqual` is misled by a key named `constructor`. */
const canonical = (value) =>
  JSON.stringify(value, (_, inner) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )

describe('diff', () => {
  function roundTrips(a, b) {
    const before = [a, b].map(canonical)
    expect([applyPatch(b, parsed(diff(b, a))), applyPatch(a, diff(a, b))].map(canonical)).toEqual(before)
    expect([a, b].map(canonical)).toEqual(before)
  }

  test('turns any JSON into any other, and back', () => {
    expect.hasAssertions()
    fc.assert(fc.property(fc.oneof(json, fc.jsonValue()), json, roundTrips), { seed: 1, numRuns: 1000 })
  })

  test('turns an array into any rearrangement of its elements, and back', () => {
    expect.hasAssertions()
    const picks = fc.array(fc.nat(5))
    const property = fc.property(fc.array(json, { minLength: 6, maxLength: 6 }), picks, picks, (pool, a, b) =>
      roundTrips(
        a.map((index) => pool[index]),
        b.map((index) => pool[index]),
      ),
    )
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })

  test('one insertion or removal is one operation, whether or not the elements are shared', () => {
    const property = fc.property(
      fc.array(json),
      fc.nat(),
      json,
      fc.boolean(),
      (list, position, element, apart) => {
        const longer = list.toSpliced(position % (list.length + 1), 0, element)
        const other = apart ? parsed(longer) : longer
        expect([...diff(list, other), ...diff(other, list)].map(({ op }) => op)).toEqual(['add', 'remove'])
      },
    )
    fc.assert(property, { seed: 1, numRuns: 500 })
  })

  test('never enters a subtree that both share, even where it has moved', () => {
    const [a, b, c] = [1, 2, 3].map(() => ({
      get trap() {
        throw new Error('entered')
      },
    }))
    expect(diff({ a, n: 1 }, { a, n: 2 })).toEqual([{ op: 'replace', path: '/n', value: 2 }])
    const summary = (before, after) => diff(before, after).map(({ op, path }) => op + path)
    expect(summary([a, b], [a, { trap: 1 }, b])).toEqual(['add/1'])
    expect(summary([{}, a, b, {}], [a, b])).toEqual(['remove/0', 'remove/2'])
    expect(summary([a, b, c], [b, c, a])).toEqual(['move/2'])
  })

  test('replaces anything but plain objects and arrays whole', () => {
    class Point {
      x = 1
    }
    const [before, after] = [0, 1].map(() => ({
      date: new Date(0),
      map: new Map(),
      point: new Point(),
      nan: Number.NaN,
    }))
    expect(diff(before, after).map(({ op, path }) => op + path)).toEqual(['replace/map', 'replace/point'])
  })

  test('a cycle is a limit', () => {
    const [a, b] = [{}, {}].map((loop) => Object.assign(loop, { list: [loop] }))
    expect(() => diff(a, b)).toThrow(code('limit'))
  })

  test('a tree 10,000 deep and an array of a million elements', () => {
    const nest = (leaf) =>
      Array(10_000)
        .fill()
        .reduce((inner) => [inner], leaf)
    const [one, two] = [nest(1), nest(2)]
    expect(diff(applyPatch(one, [...diff(one, two), { op: 'test', path: '', value: two }]), two)).toEqual([])
    const million = Array.from({ length: 1_000_000 }, (_, n) => n)
    const negated = million.map((n) => -n - 1)
    expect(applyPatch(million, diff(million, negated)).at(-1)).toBe(-1_000_000)
    expect(applyPatch(million, diff(million, [999_999]))).toEqual([999_999])
  })
})

describe('applyPatch', () => {
  const source = Object.freeze({ list: Object.freeze([1, 2]), user: Object.freeze({ name: 'Ada' }) })

  test.each([
    [{ op: 'add', path: '/list/-', value: 3 }, { list: [1, 2, 3] }],
    [{ op: 'add', path: '/list/0', value: [0] }, { list: [[0], 1, 2] }],
    [{ op: 'add', path: '/user/a~1b~01', value: null }, { user: { name: 'Ada', 'a/b~1': null } }],
    [{ op: 'remove', path: '/list/0' }, { list: [2] }],
    [{ op: 'replace', path: '/user/name', value: 'Bo' }, { user: { name: 'Bo' } }],
    [{ op: 'move', from: '/list/0', path: '/list/1' }, { list: [2, 1] }],
    [{ op: 'copy', from: '/user', path: '/user/twin' }, { user: { name: 'Ada', twin: { name: 'Ada' } } }],
  ])('%j', (operation, changed) => {
    expect(applyPatch(source, [operation])).toEqual({ ...source, ...changed })
  })

  test('shares what it leaves alone', () => {
    expect(applyPatch(source, [{ op: 'remove', path: '/list/0' }]).user).toBe(source.user)
    const idle = [
      { op: 'test', path: '/list', value: [1, 2] },
      { op: 'replace', path: '/list/0', value: 1 },
      { op: 'move', from: '/user', path: '/user' },
    ]
    expect(applyPatch(source, idle)).toBe(source)
  })

  test('changes neither a value that it was given nor one that it copied', () => {
    const value = {}
    const result = applyPatch({}, [
      { op: 'add', path: '/a', value },
      { op: 'add', path: '/a/x', value: 1 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'add', path: '/b/y', value: 2 },
    ])
    expect([value, result]).toEqual([{}, { a: { x: 1 }, b: { x: 1, y: 2 } }])
  })

  test.each([
    null,
    { path: '' },
    { op: 'jump', path: '' },
    { op: 'add', path: '/a' },
    { op: 'add', path: 'a', value: 1 },
    { op: 'add', path: '/~2', value: 1 },
    { op: 'add', path: '/list/3', value: 1 },
    { op: 'add', path: '/list/01', value: 1 },
    { op: 'add', path: '/user/name/x', value: 1 },
    { op: 'remove', path: '/list/-' },
    { op: 'remove', path: '' },
    { op: 'replace', path: '/missing', value: 1 },
    { op: 'copy', path: '/a' },
    { op: 'move', from: '/user', path: '/user/inside' },
    { op: 'test', path: '/list', value: [1] },
    { op: 'replace', path: '/list/length', value: 0 },
    { op: 'add', path: '/__proto__/polluted', value: 1 },
    { op: 'add', path: '/constructor/prototype/polluted', value: 1 },
    { op: 'copy', from: '/toString', path: '/a' },
  ])('refuses %j, by its index', (operation) => {
    const message = expect.stringMatching(/^Operation 1 /)
    expect(() => applyPatch(source, [{ op: 'add', path: '/ok', value: 1 }, operation])).toThrow(
      expect.objectContaining({ code: 'patch', message }),
    )
  })

  test('a long run of insertions and removals does what splice does', () => {
    const change = fc.tuple(
      fc.constantFrom('add', 'remove', 'replace', 'copy'),
      fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 2, 3, 3, -9),
    )
    const property = fc.property(
      fc.array(change, { minLength: 30, maxLength: 120 }),
      fc.integer({ min: 0, max: 1 }),
      (changes, ascending) => {
        const start = Array.from({ length: 500 }, (_, n) => n)
        const [expected, operations] = [[...start], []]
        let index = 0
        for (const [value, [op, move]] of changes.entries()) {
          index = Math.max(0, index + (ascending && value < 25 ? Math.abs(move) : move))
          operations.push({ op, path: `/${index}`, from: '/400', value })
          expected.splice(
            index,
            Number(op === 'remove' || op === 'replace'),
            ...(op === 'remove' ? [] : [op === 'copy' ? expected[400] : value]),
          )
        }
        expect(applyPatch(start, operations)).toEqual(expected)
      },
    )
    fc.assert(property, { seed: 1 })
  })

  test('keeps a subclass of Array, with its fields', () => {
    class Row extends Array {
      constructor(title, cells) {
        super(...cells)
        this.title = title
      }
    }
    const operations = [
      { op: 'remove', path: '/1' },
      { op: 'add', path: '/0', value: 0 },
    ]
    expect(applyPatch(new Row('totals', [1, 2, 3]), operations)).toStrictEqual(new Row('totals', [0, 1, 3]))
  })

  test('refuses a patch that is no array', () => {
    expect(() => applyPatch(source, { op: 'remove', path: '/list' })).toThrow(code('patch'))
  })

  test('writes __proto__ as an own key', () => {
    const result = applyPatch({}, [
      { op: 'add', path: '/a', value: 1 },
      { op: 'add', path: '/__proto__', value: {} },
      { op: 'add', path: '/__proto__/polluted', value: 1 },
    ])
    expect([JSON.stringify(result), result.polluted]).toEqual([
      '{"a":1,"__proto__":{"polluted":1}}',
      undefined,
    ])
  })
})

describe.each(engines)('pointer, on %s', (_, optic) => {
  const source = { a: [{ 'b/c': 1 }], 0: 'zero', '': null }

  test('reads, writes and removes', () => {
    const place = pointer(optic(), '/a/0/b~1c')
    expect([place.kind, locate(place, source)]).toEqual(['optional', [{ path: ['a', 0, 'b/c'], value: 1 }]])
    expect([place.set(source, 2).a, place.remove(source).a]).toEqual([[{ 'b/c': 2 }], [{}]])
    expect(['/0', '/', ''].map((text) => pointer(optic(), text).preview(source))).toEqual([
      'zero',
      null,
      source,
    ])
  })

  test.each(['/a/1', '/a/-', '/a/-1', '/a/00', '/a/length', '/0/0', '//x', '/__proto__'])(
    '%s misses',
    (text) => {
      expect(pointer(optic(), text).set(source, 1)).toBe(source)
    },
  )

  test('a bad pointer is syntax, with a caret', () => {
    expect(() => pointer(optic(), '/a~2')).toThrow(
      expect.objectContaining({ code: 'syntax', message: expect.stringContaining('\n  /a~2\n    ^') }),
    )
    expect(() => pointer(optic(), 'a')).toThrow(code('syntax'))
  })
})

test("a pointer may be in RFC 6901's fragment form", () => {
  const source = { 'a b': { '%': [1], 'c/d': 2 } }
  const read = (text) => pointer(engines[0][1](), text).preview(source)
  expect(['#', '#/a%20b/%25/0', '#/a%20b/c~1d', '/a%20b'].map(read)).toEqual([source, 1, 2, undefined])
  for (const text of ['#/%', '#a'])
    expect(() => read(text)).toThrow(expect.objectContaining({ code: 'syntax' }))
})
