import { applyPatch, pointer } from '@refracto/patch'
import { path } from '@refracto/path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../../conformance/test/engines.js'
import {
  add,
  append,
  batch,
  combine,
  entries,
  filter,
  inverse,
  json,
  keys,
  merge,
  modifyAsync,
  move,
  partsOf,
  prepend,
} from '../../index.js'

const wrongShape = (words = '') =>
  expect.objectContaining({ code: 'wrong-shape', message: expect.stringContaining(words) })

/** Two ids that read as one double. */
const [A, B] = ['9007199254740993', '9007199254740992']
const UNHELD = [
  A,
  '-12345678901234567890123',
  '1e400',
  '-1E+400',
  '1e-400',
  '0.10000000000000000001',
  '-0',
  '1152921504606846976',
]

const row = (id, n) => `{"id":${id},"n":${n}}`
const list = (...items) => `[${items.join()}]`

describe.each(engines)('json on %s', (_, optic) => {
  const o = optic()
  const parsed = json(o)

  test.each(UNHELD)('keeps %s as it is written', async (number) => {
    const text = row(number, 1)
    const n = parsed.prop('n')
    const results = [
      n.set(text, 2),
      parsed.modify(text, merge({ n: 2 })),
      parsed.modify(text, ({ id }) => ({ id, n: 2 })),
      parsed.modify(text, (value) => Object.assign(value, { n: 2 })),
      parsed.set(text, { ...parsed.get(text), n: 2 }),
      batch(n.set(5), n.set(2))(text),
      combine([parsed]).modify(text, ([value]) => [{ ...value, n: 2 }]),
      inverse(inverse(parsed)).prop('n').set(text, 2),
      await modifyAsync(parsed, text, async (value) => ({ ...value, n: 2 })),
    ]
    expect(results).toEqual(results.map(() => row(number, 2)))
    expect(keys(parsed).modify(text, (key) => key.toUpperCase())).toBe(
      text.replace('id', 'ID').replace('"n', '"N'),
    )
    expect(parsed.modify(list(1, number, 2), move(1, 0))).toBe(list(number, 1, 2))
    expect(parsed.at(0).remove(list(1, number))).toBe(list(number))
    expect(parsed.modify(number, (value) => [value])).toBe(list(number))
    expect(parsed.prop('id').set(text, 7)).toBe(row(7, 1))
    expect(parsed.set(` ${text}`, JSON.parse(text))).toBe(` ${text}`)
  })

  test('tells apart ids that round alike', async () => {
    const rows = list(row(A, 1), row(B, 2))
    const copies = (all) => all.map((each) => ({ ...each }))
    expect(
      parsed
        .each()
        .prop('n')
        .modify(rows, (n) => 3 - n),
    ).toBe(list(row(A, 2), row(B, 1)))
    expect(parsed.modify(rows, (all) => copies(all).reverse())).toBe(list(row(B, 2), row(A, 1)))
    expect(parsed.modify(rows, (all) => all.reverse())).toBe(list(row(B, 2), row(A, 1)))
    expect(parsed.set(rows, parsed.get(rows).reverse())).toBe(list(row(B, 2), row(A, 1)))
    expect(partsOf(parsed.each()).modify(rows, (all) => all.reverse())).toBe(list(row(B, 2), row(A, 1)))
    expect(parsed.modify(rows, (all) => copies(all).slice(1))).toBe(list(row(B, 2)))
    expect(parsed.at(1).modify(rows, ({ id }) => ({ id, n: 5 }))).toBe(list(row(A, 1), row(B, 5)))
    expect(await modifyAsync(parsed.each().prop('n'), rows, (n) => -n)).toBe(list(row(A, -1), row(B, -2)))
    expect(parsed.set(rows, JSON.parse(rows))).toBe(rows)
    expect(parsed.prop('c').set(`{"a":${A},"b":${B}}`, 1)).toBe(`{"a":${A},"b":${B},"c":1}`)
    expect(Object.getOwnPropertySymbols(parsed.get(rows)[0])).toEqual([])
    const bare = list(A, 1, B)
    expect(parsed.at(1).set(bare, 2)).toBe(list(A, 2, B))
    expect(parsed.at(1).remove(bare)).toBe(list(A, B))
    expect(parsed.modify(bare, append(2))).toBe(list(A, 1, B, 2))
    expect(parsed.modify(bare, prepend(2))).toBe(list(2, A, 1, B))
  })

  test.each([
    [list(A, B), (all) => all.slice(1)],
    [list(A, B, 1), (all) => all.reverse()],
    [list(row(A, 1), row(B, 2)), (all) => all.map(({ id, n }) => ({ id, n })).reverse()],
    [list(list(A, 1), list(B, 2)), (all) => all.map((pair) => [...pair]).reverse()],
    [row(A, 1), (value) => ({ ...value, n: Number(B) })],
  ])('refuses to guess which number of %s is meant', (text, f) => {
    expect(() => parsed.modify(text, f)).toThrow(wrongShape(`It could be ${A} or ${B}`))
  })

  test.each([A, `-${A}`, '12345678901234567890123', '9007199254740993.5', '1e400', '-1E+400', '1e-400'])(
    'gives no result that depends on how %s is rounded',
    async (number) => {
      const [text, rows] = [row(number, 1), list(row(5, 0), row(number, 1))]
      const [id, read] = [parsed.prop('id'), Number(number)]
      const isSought = (each) => each.id === read
      for (const use of [
        () => parsed.get(number),
        () => id.get(text),
        () => id.getter(String).get(text),
        () => parsed.at(1).prop('id').preview(rows),
        () => parsed.each().prop('id').collect(rows),
        () => partsOf(parsed.each().prop('id')).get(rows),
        () => id.modify(text, add(1)),
        () => id.modify(text, String),
        () => id.modify(text, (n) => (typeof n === 'number' ? n / 2 - 1 : 0)),
        () => id.set(text, read),
        () => batch(parsed.prop('n').set(2), id.modify(add(1)))(text),
        () => parsed.find(isSought).prop('n').preview(rows),
        () => parsed.find(isSought).remove(rows),
        () => parsed.each(isSought).prop('n').set(rows, 2),
        () => parsed.each().variant('id', read).prop('n').set(rows, 2),
        () => path(parsed, '[id=$].n', read).set(rows, 2),
        () => filter(parsed, isSought).get(rows),
      ])
        expect(use).toThrow(wrongShape(`depends on ${number}, which a double cannot hold`))
      await expect(modifyAsync(id, text, add(1))).rejects.toThrow(wrongShape(number))
    },
  )

  test('goes on where the rounding makes no difference', () => {
    const rows = list(row(A, 1), row('9007199254740994', 2), row(5, 3))
    const numbers = parsed.each().prop('n')
    expect(numbers.collect(rows)).toEqual([1, 2, 3])
    expect(path(parsed, '[id=5].n').set(rows, 4)).toBe(rows.replace(':3}', ':4}'))
    expect(path(parsed, '[id=$].n', 9007199254740994).preview(rows)).toBe(2)
    expect(path(parsed, '[id=5].id').preview(rows)).toBe(5)
    expect(
      parsed
        .each(({ id }) => id > 5)
        .prop('n')
        .collect(rows),
    ).toEqual([1, 2])
    expect(parsed.at('id').remove(row(A, 1))).toBe('{"n":1}')
    expect(parsed.prop('id').set(row(A, 1), A)).toBe(row(`"${A}"`, 1))
    expect(parsed.each().modify(list(A, B, '" a"'), (each) => each.trim?.() ?? each)).toBe(list(A, B, '"a"'))
    const held = [B, '1152921504606846976', '1.2345678901234567e+30', '0.10000000000000000001', '-0']
    expect(parsed.each().collect(list(...held))).toEqual(held.map(Number))
  })

  test('gives a new number no digits of another', () => {
    expect(parsed.prop('n').set(row('1e-400', 1), 0)).toBe(row('1e-400', 0))
    expect(parsed.prop('n').set(row('0.10000000000000000001', 1), 0.1)).toBe(
      row('0.10000000000000000001', 0.1),
    )
    expect(parsed.modify('[0.50000000000000000]', prepend(0.5))).toBe('[0.5,0.5]')
    expect(() => parsed.prop('n').set(row('1e400', 1), Infinity)).toThrow(wrongShape())
  })

  test('takes nothing in a string for a number', () => {
    const text = `{"${A}":"\\"${A}\\\\","__proto__":${A},"n":1}`
    expect(parsed.prop('n').set(text, 2)).toBe(text.replace(':1}', ':2}'))
  })

  const loop = { list: [] }
  loop.list.push(loop)
  test.each(
    [
      Number.NaN,
      Infinity,
      -Infinity,
      new Set([1]),
      new Map(),
      () => 1,
      Symbol('s'),
      1n,
      loop,
      /a/,
      new Error('e'),
    ]
      .concat([
        Uint8Array.of(1),
        Promise.resolve(),
        new Date(Number.NaN),
        [undefined],
        Array(1),
        Object(Number.NaN),
      ])
      .map((value) => ({ value })),
  )('refuses what JSON cannot hold: %#', ({ value }) => {
    expect(() => parsed.set('null', value)).toThrow(wrongShape('a value that JSON can hold'))
    expect(() => parsed.build(value)).toThrow(wrongShape())
    expect(() => parsed.prop('a').at(0).set('{"a":[null]}', value)).toThrow(wrongShape('It is at a[0]'))
  })

  test('writes what JSON can hold, and asks each toJSON once', () => {
    let calls = 0
    const shared = { toJSON: () => ++calls }
    const twice = [1]
    const value = {
      at: new Date(0),
      gone: undefined,
      shared,
      twice: [twice, twice],
      own: Object.create({ a: 1 }),
    }
    expect(parsed.set('1', value)).toBe(
      '{"at":"1970-01-01T00:00:00.000Z","shared":1,"twice":[[1],[1]],"own":{}}',
    )
    expect(calls).toBe(1)
  })

  test('prints as JSON.stringify does, and at any depth', () => {
    const printsAlike = (value) => parsed.build(value) === JSON.stringify(value)
    fc.assert(fc.property(fc.jsonValue(), printsAlike), { seed: 1 })
    const nested = '['.repeat(10_000) + A + ']'.repeat(10_000)
    expect(parsed.modify(nested, (value) => [value])).toBe(list(nested))
  })

  test('whatever is done to rows, each keeps its id', () => {
    const ids = fc.array(fc.constantFrom(...UNHELD, B, '0', '0.1', '2e400', '7'), { maxLength: 6 })
    const edits = fc.array(
      fc.constantFrom(
        (all) => all.reverse(),
        (all) => all.slice(1),
        (all) => all.filter(({ n }) => n % 2),
        (all) => all.map((each) => ({ ...each, n: each.n + 1 })),
        (all) => all.toSorted((left, right) => (left.n % 3) - (right.n % 3)),
        (all) => [{ id: 5, n: 9 }, ...all],
      ),
      { maxLength: 4 },
    )
    const print = (rows) => list(...rows.map(({ id, n }) => row(id, n)))
    const keepsIds = (given, fs) => {
      const rows = given.map((id, n) => ({ id, n }))
      const edit = (all) => fs.reduce((result, f) => f(result), all)
      expect(parsed.modify(print(rows), edit)).toBe(print(edit(rows)))
    }
    fc.assert(fc.property(ids, edits, keepsIds), { seed: 1, numRuns: 200 })
  })

  test('a long key keeps its digits in pointers, patches, keys and entries', () => {
    const source = { [A]: 1, [B]: 2 }
    expect(pointer(o, `/${A}`).set(source, 5)).toEqual({ [A]: 5, [B]: 2 })
    expect(pointer(o, `/${A}`).collect([1])).toEqual([])
    expect(applyPatch(source, [{ op: 'remove', path: `/${A}` }])).toEqual({ [B]: 2 })
    expect(() => applyPatch([1], [{ op: 'remove', path: `/${A}` }])).toThrow(`"${A}" is no array index`)
    expect(keys(o).collect(source)).toEqual([A, B])
    expect(entries(o).modify(source, ([key, n]) => [key, -n])).toEqual({ [A]: -1, [B]: -2 })
  })
})
