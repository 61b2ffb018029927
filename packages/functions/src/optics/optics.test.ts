import { checkLaws } from '@refracto/conformance'
import { render } from '@refracto/conformance/render'
import { copyWith } from '@refracto/core'
import { check, explain, path } from '@refracto/path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'
import * as all from '../index.js'

const { branch, combine, deep, entries, filter, findOrElse, firstOf, inverse, json, keys, locate } = all
const { matching, member, modifyAsync, omit, partsOf, required, slice, split, traverse, withDefault } = all

const code = (name) => expect.objectContaining({ code: name })
const isOdd = (n) => n % 2 === 1
const isNumber = (value) => typeof value === 'number'
const times10 = (n) => n * 10
const to = (value) => () => value
const sparse = (length, elements) => Object.assign(Array(length), elements)
const map = (fields) => new Map(Object.entries(fields))
const identity = { of: (value) => value, map: (value, f) => f(value), map2: (a, b, f) => f(a, b) }

class Row extends Array {
  title = 'row'
}
class Point {
  x = 1
  y = 2
}
const point = (fields) => Object.setPrototypeOf(fields, Point.prototype)

/** An optic, a source, its foci, an update, and the result. */
const examples = [
  [
    (o) => omit(o, 'id', 0),
    { a: 1, id: 7, b: 2, c: 3 },
    [{ a: 1, b: 2, c: 3 }],
    to({ d: 4, c: 3, a: 9, id: 0 }),
    { a: 9, id: 7, c: 3, d: 4 },
  ],
  [(o) => omit(o, 'x'), new Point(), [{ y: 2 }], to({ y: 3 }), point({ x: 1, y: 3 })],
  [(o) => filter(o, isOdd), [1, 2, 3, 4], [[1, 3]], to([5, 7, 9]), [5, 2, 7, 4, 9]],
  [(o) => filter(o, isOdd), Row.of(1, 2, 3, 4), [[1, 3]], to([5]), Row.of(5, 2, 4)],
  [(o) => filter(o, to(true)), sparse(3, { 0: 1, 2: 3 }), [[1, 3]], to([5]), sparse(2, { 0: 5 })],
  [(o) => slice(o, 1, -1), Row.of(1, 2, 3, 4), [[2, 3]], to([9]), Row.of(1, 9, 4)],
  [(o) => slice(o, 2, 1), [1, 2, 3], [[]], to([[9]]), [1, 2, [9], 3]],
  [
    (o) => slice(o, -9),
    sparse(2, { 1: 1 }),
    [sparse(2, { 1: 1 })],
    (list) => list.concat(2),
    sparse(3, { 1: 1, 2: 2 }),
  ],
  [
    (o) => partsOf(o.each().prop('n')),
    [{ n: 2 }, { n: 1 }],
    [[2, 1]],
    (list) => list.toReversed(),
    [{ n: 1 }, { n: 2 }],
  ],
  [(o) => findOrElse(o, isOdd, 5), [2, 3, 5], [3], times10, [2, 30, 5]],
  [(o) => withDefault(o.entry('a'), 0), { a: 1, b: 2 }, [1], to(0), { b: 2 }],
  [(o) => withDefault(o.entry('a'), 0), map({}), [0], to(1), map({ a: 1 })],
  [(o) => withDefault(o.entry('a'), [], (a) => !a.length), { a: [1] }, [[1]], to([]), {}],
  [(o) => member(o, Number.NaN), Row.of(Number.NaN, 1, Number.NaN), [true], to(false), Row.of(1)],
  [(o) => member(o, undefined), sparse(1, {}), [false], to(true), sparse(2, { 1: undefined })],
  [(o) => member(o, 2), new Set([1]), [false], to(true), new Set([1, 2])],
  [(o) => member(o, 1), new Set([1, 2]), [true], to(false), new Set([2])],
  [
    keys,
    { z: 0, a: 1, b: 2, c: 3 },
    ['z', 'a', 'b', 'c'],
    (key) => ({ a: 'b', b: 'a' })[key] ?? key,
    { z: 0, b: 1, a: 2, c: 3 },
  ],
  [keys, { a: 1 }, ['a'], to('__proto__'), JSON.parse('{"__proto__":1}')],
  [keys, new Point(), ['x', 'y'], (key) => (key === 'x' ? 'w' : key), point({ w: 1, y: 2 })],
  [
    keys,
    map({ a: 1, b: 2 }),
    ['a', 'b'],
    (key) => (key === 'a' ? 1 : key),
    new Map([
      [1, 1],
      ['b', 2],
    ]),
  ],
  [
    entries,
    { a: 1, b: 2 },
    [
      ['a', 1],
      ['b', 2],
    ],
    ([key, n]) => [n > 1 ? 'c' : key, -n],
    { a: -1, c: -2 },
  ],
  [entries, sparse(2, { 1: 5 }), [[1, 5]], ([index, n]) => [index, index + n], sparse(2, { 1: 6 })],
  [
    (o) => deep(o, isNumber),
    { a: [1, map({ b: 2 })], p: new Point(), s: new Set([3]) },
    [1, 2],
    times10,
    { a: [10, map({ b: 20 })], p: new Point(), s: new Set([3]) },
  ],
  [
    (o) => deep(o, (_, key) => key === 'x'),
    { x: { x: 1 }, y: [{ x: 2 }] },
    [{ x: 1 }, 2],
    to(0),
    { x: 0, y: [{ x: 0 }] },
  ],
  [
    (o) => branch(o.prop('b').each(), o.prop('a')),
    { a: 1, b: [2, 3] },
    [2, 3, 1],
    times10,
    { a: 10, b: [20, 30] },
  ],
  [
    (o) =>
      branch(
        o.when(isOdd),
        o.when((n) => !isOdd(n)),
      ),
    1,
    [1],
    (n) => n + 1,
    2,
  ],
  [
    (o) => firstOf(o.at('x'), o.prop('b').each(), o.prop('a')),
    { a: 1, b: [2, 3] },
    [2, 3],
    times10,
    { a: 1, b: [20, 30] },
  ],
  [(o) => required(o.at('a').defined().find(isOdd)), { a: [2, 3] }, [3], times10, { a: [2, 30] }],
  [(o) => matching(o, /\d+/), 'a1b22', ['1', '22'], to('$&'), 'a$&b$&'],
  [(o) => matching(o, '.*'), 'a.*b', ['.*'], to('-'), 'a-b'],
  [(o) => split(o, ','), 'a,b', [['a', 'b']], (parts) => parts.toReversed(), 'b,a'],
  [json, '{ "a": 1 }', [{ a: 1 }], to({ a: 2 }), '{"a":2}'],
  [(o) => inverse(split(o, ',')), ['a', 'b'], ['a,b'], to('c'), ['c']],
  [
    (o) => path(o, '[id=$].n', 2),
    [null, 2, { id: '2' }, { id: 2, n: 1 }],
    [1],
    times10,
    [null, 2, { id: '2' }, { id: 2, n: 10 }],
  ],
].map(([make, source, foci, update, result]) => ({
  make,
  source,
  foci,
  update,
  result,
  text: String(make(engines[0][1]())),
}))

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()

  test.each(examples)('$text, on $source', async ({ make, source, foci, update, result }) => {
    const [subject, before] = [make(o), render(source)]
    expect(render(subject.collect(source))).toBe(render(foci))
    expect(render(locate(subject, source).map(({ value }) => value))).toBe(render(foci))
    expect(subject.modify(source, (focus) => focus)).toBe(source)
    const results = [
      subject.modify(source, update),
      traverse(subject, identity, source, update),
      await modifyAsync(subject, source, update),
    ]
    for (const each of results) expect(render(each)).toBe(render(result))
    expect(explain(subject, source)).not.toContain('ran out')
    expect(render(source)).toBe(before)
  })

  test('writing an equal array or object returns the source', () => {
    const equals = [
      [omit(o, 'a'), { a: 1, b: 2, c: 3 }, { c: 3, b: 2 }],
      [filter(o, isOdd), [1, 2], [1]],
      [slice(o, 1), [1, 2], [2]],
      [partsOf(o.each()), [1, 2], [1, 2]],
      [entries(o), { 1: 2 }, [1, 2]],
      [withDefault(o.prop('a'), [], (a) => !a.length), { a: null }, []],
      [json(o), '[ 1 ]', [1]],
    ]
    for (const [subject, source, value] of equals) expect(subject.set(source, value)).toBe(source)
  })

  test.each([
    ['wrong-shape', () => omit(o, 'a').get([])],
    ['wrong-shape', () => filter(o, isOdd).set([1], 1)],
    ['wrong-shape', () => slice(o, 1).get('text')],
    ['wrong-shape', () => partsOf(o.each()).set([1], [])],
    ['wrong-shape', () => findOrElse(o, isOdd, 1).get({})],
    ['wrong-shape', () => member(o, 1).get(new Map())],
    ['wrong-shape', () => member(o, 1).set([], 'yes')],
    ['wrong-shape', () => keys(o).collect([1])],
    ['wrong-shape', () => keys(o).set({ a: 1 }, null)],
    ['wrong-shape', () => entries(o).collect(new Set())],
    ['wrong-shape', () => entries(o).set([1], [1, 1])],
    ['wrong-shape', () => entries(o).set({ a: 1 }, ['a'])],
    ['wrong-shape', () => matching(o, /a/).set('a', 1)],
    ['wrong-shape', () => split(o, ',').build([1])],
    ['wrong-shape', () => json(o).get('{')],
    ['wrong-shape', () => json(o).set('1', undefined)],
    ['wrong-shape', () => json(o).set('1', 1n)],
    ['overlap', () => keys(o).set({ a: 1, b: 2 }, 'c')],
    ['overlap', () => keys(o).set({ a: 1, [Symbol.match]: 2 }, Symbol.match)],
    ['overlap', () => keys(o).modify({ a: 1, 1: 2 }, (key) => (key === 'a' ? 1 : key))],
    ['overlap', () => branch(o.prop('a'), o.prop('a').each())],
    ['overlap', () => branch(o.each().prop('a'), o.at(0).prop('a'))],
    ['overlap', () => branch(o.variant('k', 1).prop('a'), o.variant('k', 1).prop('a'))],
    [
      'overlap',
      () =>
        branch(
          o.each(isOdd),
          o.each((n) => !isOdd(n)),
        ).modify([1, 2], (n) => n + 1),
    ],
    ['overlap', () => combine([omit(o, 'a'), o.prop('b')])],
    ['overlap', () => combine([required(o.at('a')), withDefault(o.entry('a'), 1).prop('b')])],
    ['overlap', () => combine([partsOf(o.each()), o.prop('b')])],
    ['wrong-kind', () => required(o.each())],
    ['wrong-kind', () => inverse(o.prop('a'))],
    ['wrong-kind', () => branch()],
    ['wrong-kind', () => partsOf(o.getter(String)).set(1, [])],
    ['uncopyable', () => filter(o, isOdd).set(Object.assign(Row.of(1), { [copyWith]: to(1) }), [])],
    ['unknown-field', () => check(branch(o.prop('a'), o.prop('typo')), { a: 1 })],
  ])('refuses with %s: %s', (name, action) => {
    expect(action).toThrow(code(name))
  })

  test('check lets a field with a default be absent', () => {
    expect(() => check(withDefault(o.prop('a'), 0), {})).not.toThrow()
  })

  test('optics that only seem to overlap are joined', () => {
    expect(combine([omit(o, 'a'), o.prop('a')]).get({ a: 1, b: 2 })).toEqual([{ b: 2 }, 1])
    expect(branch(o.variant('k', 1).prop('a'), o.variant('k', 2).prop('a')).collect({ k: 2, a: 3 })).toEqual([
      3,
    ])
  })

  test('findOrElse appends its fallback, even unchanged, but not to remove', () => {
    const line = findOrElse(o, ({ id }) => id === 2, { id: 2, note: 'new' })
    const source = [{ id: 1 }]
    expect(line.modify(source, (focus) => focus)).toEqual([{ id: 1 }, { id: 2, note: 'new' }])
    expect(line.prop('note').remove(source)).toBe(source)
    expect(line.prop('note').remove([{ id: 2, note: '' }])).toEqual([{ id: 2 }])
    expect(findOrElse(o, (element) => element === null, 1).get([null])).toBeNull()
  })

  test('required says at which step there was nothing', () => {
    const name = required(path(o, 'users[id=3].pet?')).prop('name')
    expect(name.kind).toBe('lens')
    expect(() => name.get({ users: [] })).toThrow('step "[id=3]"')
    expect(() => name.set({ users: [{ id: 3 }] }, '')).toThrow('step "?"')
  })

  test('entries, keys, deep foci and matches by id can be removed', () => {
    expect(
      entries(o)
        .when(([, n]) => isOdd(n))
        .remove([1, 2, 3]),
    ).toEqual([2])
    expect(
      keys(o)
        .when((key) => key === 'a')
        .remove(map({ a: 1, b: 2 })),
    ).toEqual(map({ b: 2 }))
    expect(deep(o, isNumber).remove({ a: [1, 'x', 2], b: 3 })).toEqual({ a: ['x'] })
    expect(path(o, '[id=2]').remove([{ id: 1 }, { id: 2 }])).toEqual([{ id: 1 }])
  })

  test('locate gives the whole way', () => {
    const source = { a: [{ id: 1 }], m: map({ k: 2 }) }
    const ways = (subject) => locate(subject, source).map((found) => found.path.join('/'))
    expect(ways(deep(o, isNumber))).toEqual(['a/0/id', 'm/k'])
    expect(ways(branch(o.prop('m').each(), required(path(o, 'a[id=1]'))))).toEqual(['m/k', 'a/0'])
  })

  test('deep goes 10,000 down, stops when asked, and refuses a cycle', () => {
    const numbers = deep(o, isNumber)
    const nest = Array(10_000)
      .fill()
      .reduce((inner) => ({ inner }), 1)
    expect(numbers.collect(numbers.set([nest, nest], 2))).toEqual([2, 2])
    const loop = { n: 1 }
    loop.self = [loop]
    expect(numbers.preview(loop)).toBe(1)
    expect(() => numbers.collect(loop)).toThrow(code('limit'))
  })

  test('a million elements or 200,000 keys take no quadratic time', () => {
    const list = Array.from({ length: 1_000_000 }, (__, n) => n)
    expect(slice(o, 1).set(filter(o, isOdd).set(list, []), list)).toHaveLength(1_000_001)
    expect(
      keys(o)
        .modify(new Map(list.slice(0, 200_000).entries()), (key) => key + 1)
        .get(1),
    ).toBe(0)
  })

  const numbers = fc.array(fc.nat(9))
  const odd = fc.nat(4).map((n) => 2 * n + 1)
  const ofLength = (length, element = fc.nat(9)) =>
    fc.array(element, { minLength: length, maxLength: length })
  const word = fc.stringMatching(/^[a-c]{1,3}$/)
  const pair = fc.record({ a: fc.nat(9), b: numbers }, { noNullPrototype: true })
  const one = fc.tuple(word, fc.nat(9))
  const values = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))

  // Each within the conditions that docs/laws.md states.
  test.each([
    [omit(o, 'a'), pair, fc.record({ b: numbers }, { noNullPrototype: true })],
    [filter(o, isOdd), ofLength(2, odd).map(([a, b]) => [a, 2, b]), ofLength(2, odd)],
    [slice(o, 1, 3), ofLength(4), ofLength(2)],
    [slice(o, 0), numbers, numbers],
    [partsOf(o.each()), ofLength(3), ofLength(3)],
    [findOrElse(o, isOdd, 1), numbers.map((list) => [...list, 3]), odd],
    [withDefault(o.entry('a'), 0), fc.dictionary(word, odd, { noNullPrototype: true }), fc.nat(2)],
    [
      member(o, 1),
      numbers.map((list) => new Set([...list.filter((n) => n !== 1), ...list.filter((n) => n === 1)])),
      fc.boolean(),
    ],
    [keys(o), one.map((entry) => new Map([entry])), word],
    [entries(o), one.map((entry) => Object.fromEntries([entry])), one],
    [deep(o, isNumber), values, fc.nat(9)],
    [branch(o.prop('a'), o.prop('b').each()), pair, fc.nat(9)],
    [firstOf(o.prop('b').at(0), o.prop('a')), pair, fc.nat(9)],
    [required(o.at(1)), ofLength(2), fc.nat(9)],
    [matching(o, /[a-c]+/), fc.string(), word],
    [split(o, ','), fc.string(), fc.array(word, { minLength: 1 })],
    [json(o), values.map((value) => JSON.stringify(value)), values],
    [inverse(split(o, ',')), fc.array(word, { minLength: 1 }), fc.string()],
  ])('%s keeps the laws', (subject, source, focus) => {
    expect(() => checkLaws(subject, { source, focus, seed: 1, runs: 40 })).not.toThrow()
  })
})

test('an argument of the wrong type is refused at once', () => {
  const o = engines[0][1]()
  for (const make of [omit, filter, slice, findOrElse, deep, matching, split])
    expect(() => make(o, {})).toThrow(TypeError)
})

test('a path by id prints back', () => {
  const o = engines[0][1]()
  const printed = [3, "it's", true, 1.5].map((value) => String(path(o, "rows['a b'=$]", value)))
  expect(printed).toEqual(["rows['a b'=3]", "rows['a b'='it\\'s']", "rows['a b'=true]", "rows.<find 'a b'>"])
  expect(String(path(o, 'rows.0'))).toBe('rows[0]')
})

test('locating reads nothing of a key that is an object', () => {
  const key = new Proxy({}, { get: () => expect.unreachable() })
  const [{ path: keysThere }] = locate(engines[0][1]().each(), new Map([[key, 1]]))
  expect(keysThere.map((each) => each === key)).toEqual([true])
})
