import { checkLaws } from '@refracto/conformance'
import { explain, path } from '@refracto/path'
import { focus } from '@refracto/store'
import { Chunk, HashMap, HashSet, Option } from 'effect'
import fc from 'fast-check'
import * as Immutable from 'immutable'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'
import { asMap, batch, branch, deep, keys, locate, merge } from '../index.js'

const code = (name) => expect.objectContaining({ name: 'OpticError', code: name })
const holds = (...given) => fc.assert(fc.property(...given), { seed: 1, numRuns: 30 })

const hashMap = {
  entries: HashMap.entries,
  has: HashMap.has,
  get: HashMap.getUnsafe,
  set: HashMap.set,
  remove: HashMap.remove,
}
const chunk = {
  entries: (list) => Chunk.toArray(list).entries(),
  has: (list, index) => index >= 0 && index < list.length,
  get: Chunk.getUnsafe,
  set: (list, index, value) => Chunk.fromIterable(Chunk.toArray(list).toSpliced(index, 1, value)),
  remove: Chunk.remove,
}

const names = fc.constantFrom('a', 'b', 'c')
const pairs = fc.array(fc.tuple(names, fc.nat(9)), { maxLength: 4 })
const sorted = (entries) => [...entries].toSorted(([a], [b]) => a.localeCompare(b))
const isOdd = (n) => n % 2

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()

  test.each([
    ["Effect's HashMap", asMap(o, hashMap), HashMap.fromIterable],
    ['an Immutable.js Map', o, Immutable.Map],
    ['an OrderedMap', o, Immutable.OrderedMap],
  ])('%s is written as a Map is', (_name, outer, make) => {
    holds(pairs, names, (entries, key) => {
      const [ours, builtIn] = [make(entries), new Map(entries)]
      const updates = [
        (on) => on.at(key).set(7),
        (on) => on.entry(key).set(7),
        (on) => on.entry(key).set(undefined),
        (on) => on.at(key).remove,
        (on) => on.each().modify((n) => n + 1),
        (on) => on.each(isOdd).remove,
        (on) => keys(on).modify((name) => ({ a: 'b', b: 'a' })[name] ?? name),
        (on) => batch(on.entry('x').set(1), on.entry(key).set(2)),
      ]
      for (const update of updates) {
        const [result, expected] = [update(outer)(ours), update(o)(builtIn)]
        expect([sorted(result), result.constructor, result === ours]).toEqual([
          sorted(expected),
          ours.constructor,
          expected === builtIn,
        ])
      }
      expect(sorted(locate(outer.each(), ours).map(({ path: [name], value }) => [name, value]))).toEqual(
        sorted(builtIn),
      )
      expect(sorted(ours)).toEqual(sorted(builtIn))
    })
  })

  test.each([
    ["Effect's Chunk", asMap(o, chunk), Chunk.fromIterable],
    ['an Immutable.js List', o, Immutable.List],
  ])('%s is written as an array is', (_name, outer, make) => {
    holds(fc.array(fc.nat(9), { maxLength: 6 }), fc.nat(6), (list, index) => {
      const updates = [
        (on) => on.at(index).set(7),
        (on) => on.at(index).remove,
        (on) => on.each(isOdd).remove,
        (on) => branch(on.at(3), on.at(0), on.at(1)).remove,
      ]
      for (const update of updates) expect([...update(outer)(make(list))]).toEqual(update(o)(list))
    })
  })

  test('a List is searched, and counted from its end', () => {
    const rows = [{ id: 1 }, { id: 2 }, { id: 3 }]
    for (const inner of [
      o.at(-1),
      o.at(-4),
      o.find(({ id }) => id > 1),
      path(o, '[id=2]'),
      path(o, '[0, -1]'),
      path(o, ['1']),
    ]) {
      const list = Immutable.List(rows)
      expect(locate(inner, list)).toEqual(locate(inner, rows))
      expect([...inner.prop('id').set(list, 0)]).toEqual(inner.prop('id').set(rows, 0))
      expect([...inner.remove(list)]).toEqual(inner.remove(rows))
    }
  })

  test('a Record is written as an object is, but takes no key that it was not declared with', () => {
    const point = Immutable.Record({ x: 0, y: 0 })({ x: 1 })
    const written = [
      o.prop('y').set(point, 2),
      o.at('y').set(point, 2),
      o.pick('y').set(point, { y: 2 }),
      merge({ y: 2 })(point),
    ]
    for (const each of written) expect(each.equals(point.set('y', 2))).toBe(true)
    expect(() => o.entry('z').set(point, 1)).toThrow(code('uncopyable'))
    expect(() => o.prop('size').set(Immutable.Map(), 1)).toThrow(code('wrong-shape'))
  })

  test('an OrderedMap keeps its order when keys are renamed', () => {
    const renamed = keys(o).modify(Immutable.OrderedMap({ a: 1, b: 2, c: 3 }), (key) => key.replace('a', 'z'))
    expect([...renamed.keys()]).toEqual(['z', 'b', 'c'])
  })

  test("the insides of Effect's collections are no foci, but the fields of one's own iterable class are", () => {
    const map = HashMap.make(['a', 1])
    for (const source of [map, HashSet.make(1), Chunk.make(1)])
      for (const inner of [o.each(), o.at('_size'), keys(o), deep(o, Number.isFinite, { classes: true })])
        expect(() => inner.collect(source)).toThrow('asMap')
    class Pair {
      left = 1;
      *[Symbol.iterator]() {
        yield this.left
      }
    }
    expect([
      o.each().collect(new Pair()),
      o.variant('_tag', 'Some').prop('value').set(Option.some(1), 2),
    ]).toEqual([[1], Option.some(2)])
  })

  describe('asMap', () => {
    const source = HashMap.make(['a', 1], ['b', 2])

    test('lists no entries to go to one key', () => {
      const blind = asMap(o, { ...hashMap, entries: () => expect.unreachable() })
      expect(
        blind
          .at('a')
          .preview(batch(blind.at('a').set(5), blind.entry('c').set(3), blind.at('b').remove)(source)),
      ).toBe(5)
    })

    test('gives a ReadonlyMap, and takes any Map', () => {
      const whole = asMap(o, hashMap)
      const view = whole.get(source)
      const seen = []
      view.forEach((value, key) => seen.push([key, value]))
      expect([
        view.size,
        view.get('z'),
        sorted(view),
        sorted(seen),
        [...view.keys(), ...view.values()].length,
      ]).toEqual([2, undefined, sorted(source), sorted(source), 4])
      expect(
        sorted(
          whole.set(
            source,
            new Map([
              ['b', 2],
              ['c', 3],
            ]),
          ),
        ),
      ).toEqual([
        ['b', 2],
        ['c', 3],
      ])
      expect([whole.set(source, new Map(source)), whole.set(source, view)]).toEqual([source, source])
      expect(() => whole.set(source, {})).toThrow(code('wrong-shape'))
      expect(explain(whole.at('a'), source)).toMatch(/<asMap>.*\n.*\['a'\].* 1 /)
      const options = { source: pairs.map((entries) => new Map(entries)), focus: fc.nat(), seed: 1, runs: 15 }
      const builtIn = {
        entries: (map) => map,
        has: (map, key) => map.has(key),
        get: (map, key) => map.get(key),
        set: (map, key, value) => new Map(map).set(key, value),
        remove: (map, key) => o.at(key).remove(map),
      }
      expect(() => checkLaws(asMap(o, builtIn).each(), options)).not.toThrow()
    })

    test('makes a store whose state stays one object until the container changes', () => {
      let state = { users: source }
      const store = focus(
        { getState: () => state, setState: () => {}, subscribe: () => () => {} },
        asMap(o.prop('users'), hashMap),
      )
      const before = store.getState()
      state = { ...state, other: 1 }
      expect(store.getState()).toBe(before)
      state = { users: HashMap.set(source, 'a', 9) }
      expect(store.getState().get('a')).toBe(9)
    })

    test('says what is wrong with a container, and lets its errors through', () => {
      const entry = (broken) => asMap(o, { ...hashMap, ...broken }).entry('z')
      const error = new Error('full')
      expect(() => entry({ remove: undefined })).toThrow('asMap needs a function for remove')
      expect(() => entry({ set: () => {} }).set(source, 1)).toThrow('asMap needs the new container from set')
      expect(() => entry({ set: (map) => map }).set(source, 1)).toThrow(code('uncopyable'))
      expect(() =>
        entry({
          set: () => {
            throw error
          },
        }).set(source, 1),
      ).toThrow(error)
      expect(() => entry().get(undefined)).toThrow(code('wrong-shape'))
      expect(HashMap.size(source)).toBe(2)
    })
  })

  test('entry on an array names what to use', () => {
    expect(() => o.entry(1).set([], 1)).toThrow('Use at() or insertAt().')
  })
})
