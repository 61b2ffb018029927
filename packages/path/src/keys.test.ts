import { batch, deep, locate } from '@refracto/functions'
import fc from 'fast-check'
import { Map as ImmutableMap } from 'immutable'
import _ from 'lodash'
import fp from 'lodash/fp.js'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { path } from './index.js'

const code = (name) => expect.objectContaining({ code: name })

class Box {
  side = 2
  get area() {
    return this.side ** 2
  }
  grow() {}
}

const name = fc.constantFrom(
  'a',
  'content-type',
  '3f2a',
  '0',
  '1',
  '007',
  '1e3',
  '-1',
  '',
  'a.b',
  '9007199254740993',
)
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(1, null, false, undefined),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(name, tie('tree'), { maxKeys: 6, noNullPrototype: true }),
  ),
}))

describe.each(engines)('on %s', (_name, optic) => {
  test('keys read and write where lodash has a value, and nowhere else', () => {
    let found = 0
    const keys = fc.array(fc.oneof(name, fc.nat(1)), { minLength: 1, maxLength: 3 })
    const property = fc.property(tree, keys, (source, way) => {
      const place = path(optic(), way)
      const has = _.has(source, way)
      if (has) found++
      expect(place.collect(source)).toEqual(has ? [_.get(source, way)] : [])
      expect(place.set(source, 'new')).toEqual(has ? fp.set(way, 'new', source) : source)
      expect(batch(place.set('old'), place.set('new'))(source)).toEqual(place.set(source, 'new'))
    })
    fc.assert(property, { seed: 1, numRuns: 1500 })
    expect(found).toBeGreaterThan(50)
  })

  test.each(['headers.content-type', 'byId.3f2a.n', 'a[b]', 'rows[1].n', 'rows.1.n', 'm.007', 'm["x.y"]'])(
    "lodash's %s",
    (text) => {
      const source = {
        headers: { 'content-type': 1 },
        byId: { '3f2a': { n: 2 } },
        a: { b: 3 },
        rows: [{}, { n: 4 }],
        m: { '007': 5, 7: 6, 'x.y': 7 },
      }
      const place = path(optic(), _.toPath(text))
      expect([place.kind, place.collect(source)]).toEqual(['optional', [_.get(source, text)]])
      expect(place.set(source, 0)).toEqual(fp.set(text, 0, source))
    },
  )

  test('keys lead back to what locate found', () => {
    const [key, symbol] = [{}, Symbol('s')]
    const source = {
      map: new Map([
        [key, [1]],
        [1, 2],
        ['1', 3],
        [Number.NaN, 4],
        [undefined, 5],
      ]),
      set: new Set([6, { n: 7 }]),
      box: new Box(),
      [symbol]: 8,
    }
    const places = [
      ...locate(
        deep(optic(), (value) => typeof value === 'number'),
        source,
      ),
      ...locate(optic().prop('box').each(), source),
      ...locate(optic().prop(symbol), source),
    ]
    expect(places.length).toBeGreaterThan(6)
    for (const { path: keys, value } of places) {
      expect(path(optic(), keys).collect(source)).toEqual([value])
      expect(path(optic(), keys).set(source, value)).toBe(source)
    }
    expect(path(optic(), ['map', key, '0']).set(source, 9).map.get(key)).toEqual([9])
    expect(path(optic(), ['set', 6]).set(source, 9).set).toEqual(new Set([9, { n: 7 }]))
    expect(path(optic(), ['box', 'side']).set(source, 3).box.area).toBe(9)
    expect(locate(path(optic(), ['0', -1]), [[1, 2]])).toEqual([{ path: [0, 1], value: 2 }])
  })

  test.each([
    [[1, 2], ['length'], [2]],
    [[1, 2], ['-1'], []],
    [[1, 2], ['01'], []],
    [[1, 2], [0.5], []],
    [[1, 2], ['map'], []],
    [Array(1), [0], []],
    ['text', [0], []],
    [{ undefined: 1 }, [undefined], []],
    [{ a: 1 }, [['a']], []],
    [new Box(), ['area'], [4]],
    [new Box(), ['grow'], []],
    [new Map([[1, 'a']]), ['1'], []],
    [new Map(), ['size'], []],
    [ImmutableMap({ a: 1 }), ['a'], [1]],
    [Uint8Array.of(7), ['0'], [7]],
  ])('in %o, %j finds %j', (source, keys, foci) => {
    expect(path(optic(), keys).collect(source)).toEqual(foci)
  })

  test('the last key can be removed', () => {
    expect(path(optic(), ['a', '0']).remove({ a: [1, 2] })).toEqual({ a: [2] })
    expect(path(optic(), ['a', 0]).remove({ a: { 0: 1 } })).toEqual({ a: {} })
    expect(path(optic(), [1]).remove(new Set([1, 2]))).toEqual(new Set([2]))
  })

  test('no key reaches a prototype', () => {
    for (const source of [{}, [], new Box(), new Map(), Box])
      for (const keys of [['__proto__'], ['__proto__', 'toString'], ['constructor', 'prototype']])
        expect(path(optic(), keys).set(source, 1)).toBe(source)
    const written = path(optic(), ['__proto__', 'a']).set(JSON.parse('{"__proto__":{"a":1}}'), 2)
    expect([JSON.stringify(written), written.a]).toEqual(['{"__proto__":{"a":2}}', undefined])
  })

  test('one place serves all keys, however often it is run', () => {
    const sources = [{ a: [1] }, { a: { 0: 1 } }, { a: new Map([['0', 1]]) }]
    const { shape } = path(optic(), ['a', '0'])
    const results = Array.from({ length: 6000 }, (_, index) =>
      path(optic(), ['a', '0']).set(sources[index % 3], 2),
    )
    expect(results.slice(-3)).toEqual([{ a: [2] }, { a: { 0: 2 } }, { a: new Map([['0', 2]]) }])
    expect(path(optic(), [{}, 'k'.repeat(1000)]).shape).toBe(shape)
  })
})

test('keys print as a path, are read once, and are refused if they are no array', () => {
  const [[, optic]] = engines
  const keys = ['a.b', '0', 1]
  const place = path(optic().prop('x'), keys)
  keys.length = 0
  expect(String(place)).toBe("x['a.b'][0][1]")
  expect(path(optic(), keys)).toBe(optic())
  expect(() => path(optic(), new Set())).toThrow('a string or an array of keys')
  expect(() => path(optic(), ['a'], 1)).toThrow('has no holes')
  expect(() => path(optic(), Array(257).fill('a'))).toThrow(code('limit'))
})
