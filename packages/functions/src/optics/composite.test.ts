import { checkLaws } from '@refracto/conformance'
import { path } from '@refracto/path'
import { focus } from '@refracto/store'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'
import {
  batch,
  branch,
  choose,
  combine,
  filter,
  findNode,
  firstOf,
  json,
  locate,
  required,
  slice,
  withPath,
} from '../index.js'

const code = (name) => expect.objectContaining({ name: 'OpticError', code: name })
const holds = (...given) => fc.assert(fc.property(...given), { seed: 1, numRuns: 40 })
const lists = fc.array(fc.nat(9), { maxLength: 6 })
const plain = { noNullPrototype: true, maxKeys: 3 }

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()

  describe('withPath', () => {
    const cells = withPath(o.each().each())

    test('gives each focus with its path, and writes only the value', () => {
      holds(fc.dictionary(fc.constantFrom('a', 'b', '0'), lists, plain), (table) => {
        const mapRows = (f) =>
          Object.fromEntries(Object.entries(table).map(([key, row]) => [key, f(row, key)]))
        const listed = Object.entries(table).flatMap(([key, row]) =>
          row.map((value, index) => ({ path: [key, index], value })),
        )
        expect(cells.collect(table)).toEqual(listed)
        expect(locate(cells.prop('value'), table)).toEqual(listed)
        expect(cells.modify(table, ({ path: keys }) => ({ path: [], value: keys.join() }))).toEqual(
          mapRows((row, key) => row.map((_value, index) => `${key},${index}`)),
        )
        expect(cells.when(({ path: [, index] }) => index % 2).remove(table)).toEqual(
          mapRows((row) => row.filter((_value, index) => index % 2 === 0)),
        )
        expect(cells.modify(table, (each) => each)).toBe(table)
      })
    })

    test('may run inside its own callback, and names its path in an error', () => {
      const pathsIn = (table) => cells.prop('path').collect(table).join(' ')
      const written = cells.modify({ a: [0, 0] }, ({ path: keys }) => ({
        value: `${pathsIn({ z: [1] })} ${keys}`,
      }))
      expect(written).toEqual({ a: ['z,0 a,0', 'z,0 a,1'] })
      expect(() => cells.collect({ a: 1 })).toThrow(
        'In "**", step "*" after "*" needs a container, but found the number 1 at a.',
      )
    })

    test('keeps its kind, and refuses a bare value', () => {
      expect([o, o.prop('a'), o.at(0), o.each()].map((each) => withPath(each).kind)).toEqual([
        'iso',
        'lens',
        'optional',
        'traversal',
      ])
      expect([String(cells), withPath(o.defined()).build({ path: [], value: 1 })]).toEqual([
        '**.<withPath>',
        1,
      ])
      expect(() => cells.set([[1]], 2)).toThrow('needs { path, value }')
      expect(() =>
        checkLaws(cells.prop('value'), { source: fc.array(lists), focus: fc.nat(), seed: 1, runs: 15 }),
      ).not.toThrow()
    })
  })

  describe('choose', () => {
    const active = choose(o, ({ at }) => o.prop('list').at(at))

    test('goes where the data says', () => {
      holds(lists, fc.nat(6), (list, at) => {
        const source = { list, at }
        expect(locate(active, source)).toEqual(
          at < list.length ? [{ path: ['list', at], value: list[at] }] : [],
        )
        expect(active.preview(source)).toBe(list[at])
        expect(active.set(source, -1).list).toEqual(list.map((n, index) => (index === at ? -1 : n)))
        expect(active.remove(source).list).toEqual(list.filter((_n, index) => index !== at))
      })
    })

    test('does what its inner optic can, and says so where that cannot', () => {
      const named = choose(o, ({ name }) => o.prop(name))
      expect([named.get({ name: 'a', a: 1 }), combine([named]).get({ name: 'a', a: 1 })]).toEqual([1, [1]])
      expect(choose(o, () => o.each()).collect([1, 2])).toEqual([1, 2])
      expect(() => active.get({ list: [], at: 0 })).toThrow(code('wrong-kind'))
      expect(() => required(active).get({ list: [], at: 0 })).toThrow(code('wrong-shape'))
      expect(() => choose(o, () => o.getter(String)).set(1, 2)).toThrow(code('wrong-kind'))
      expect(() => choose(o, () => o.iso(String, Number)).remove(1)).toThrow(code('wrong-kind'))
      expect(() => choose(o, () => 'a').preview({})).toThrow('gives an optic, but it gave the string "a"')
      const source = fc.record({ list: lists, at: fc.nat(3) }, plain)
      expect(() => checkLaws(active, { source, focus: fc.nat(), seed: 1, runs: 15 })).not.toThrow()
    })
  })

  describe('remove', () => {
    test('after a branch takes the foci of the source, whatever their order', () => {
      holds(lists, fc.uniqueArray(fc.nat(6), { minLength: 1, maxLength: 4 }), (list, indices) => {
        const some = branch(...indices.map((index) => o.at(index)))
        expect(some.remove(list)).toEqual(list.filter((_n, index) => !indices.includes(index)))
        expect(some.when((n) => n > 4).remove(list)).toEqual(
          list.filter((n, index) => n <= 4 || !indices.includes(index)),
        )
      })
      expect(branch(path(o, '[0, 2]'), o.at(1), o.at(-1).prop('a')).remove([0, 1, 2, { a: 1 }])).toEqual([{}])
      const parsed = json(o)
      expect(branch(parsed.at(0), parsed.at(1)).remove('[1,2,3]')).toBe('[3]')
      expect(() => branch(slice(o, 0, 1), o.at(1)).remove([1, 2, 3])).toThrow(code('overlap'))
    })

    test('after a branch builds nothing, and changes nothing that is absent', () => {
      const source = { c: 1 }
      expect(branch(o.prop('a').orElse({}).entry('k'), o.prop('b'), o.entry('d')).remove(source)).toBe(source)
      expect(() => branch(o.prop('a'), o.prop('b').orElse(1)).remove(source)).toThrow(code('wrong-kind'))
    })

    test('after firstOf, filter and slice', () => {
      expect(firstOf(o.at('a'), o.at('b'), o.at('c')).remove({ b: 1, c: 2 })).toEqual({ c: 2 })
      holds(lists, (list) => {
        expect(filter(o, (n) => n > 4).remove(list)).toEqual(list.filter((n) => n <= 4))
        expect(slice(o, 1, 3).remove(list)).toEqual(list.toSpliced(1, 2))
      })
    })
  })

  test('variant takes several tags', () => {
    const round = o.each().variant('kind', 'circle', 'oval')
    holds(
      fc.array(fc.constantFrom({ kind: 'circle' }, { kind: 'oval' }, { kind: 'square' }, null)),
      (shapes) => {
        const isRound = (shape) => /circle|oval/.test(shape?.kind)
        expect(round.collect(shapes)).toEqual(shapes.filter(isRound))
        expect(round.set(shapes, 0)).toEqual(shapes.map((shape) => (isRound(shape) ? 0 : shape)))
        expect(round.remove(shapes)).toEqual(shapes.filter((shape) => !isRound(shape)))
      },
    )
    expect([String(round), o.variant('k', 1, 2).kind]).toEqual(['*.<variant>', 'prism'])
  })

  describe('a path that creates', () => {
    const creating = (...keys) => path(o, keys, { create: true })
    const modelSet = (source, [key, ...rest], value) => {
      const container = source ?? (typeof key === 'number' ? [] : {})
      const part = rest.length ? modelSet(container[key], rest, value) : value
      return Object.assign(Array.isArray(container) ? container.slice() : { ...container }, { [key]: part })
    }

    test('makes what is missing, as plain recursion does', () => {
      const keys = fc.tuple(fc.constantFrom('a', 'b'), fc.nat(2), fc.constantFrom('c', 'd'))
      holds(
        fc.array(keys, { maxLength: 5 }),
        fc.constantFrom({}, null, undefined, { a: null }),
        (all, start) => {
          const written = batch(...all.map((each, n) => creating(...each).set(n)))(start)
          expect(written).toStrictEqual(all.reduce((source, each, n) => modelSet(source, each, n), start))
          for (const each of all)
            expect(creating(...each).get(written)).toBe(
              all.findLastIndex((other) => `${other}` === `${each}`),
            )
        },
      )
    })

    test('loses nothing, and builds nothing to remove or to read', () => {
      const source = { a: 'text', list: [1, 2], map: new Map() }
      expect([creating('x', 'y').kind, creating('x', 'y').get(source), String(creating('x', 0))]).toEqual([
        'lens',
        undefined,
        "<create 'x'>.<create 0>",
      ])
      expect(creating('x', 'y').remove(source)).toBe(source)
      expect(creating('list', -1).remove(source).list).toEqual([1])
      expect(creating('map', 1, '0').set(source, 1).map).toEqual(new Map([[1, [1]]]))
      expect(Object.keys(creating('__proto__', 'polluted').set({}, 1))).toEqual(['__proto__'])
      for (const keys of [['a', 'b'], ['list', 'name'], ['list', -5], [{}]])
        expect(() => creating(...keys).set(source, 1)).toThrow(code('wrong-shape'))
      expect(() => path(o, ['a'], { craete: true })).toThrow('Only { create: true }')
    })
  })

  test('json keeps the layout that it read, on request', () => {
    const n = json(o, { keepLayout: true }).prop('n')
    const layouts = fc.tuple(
      fc.constantFrom('', '  ', '\t', '    '),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('', '\n'),
    )
    holds(fc.jsonValue(), layouts, (other, [indent, lineEnd, last]) => {
      const textOf = (value) =>
        (JSON.stringify({ other, n: value }, null, indent) + last).replaceAll('\n', lineEnd)
      expect(n.set(textOf(0), [{}, { 'a:': ',' }])).toBe(textOf([{}, { 'a:': ',' }]))
    })
    expect(n.set('{\n "id": 9007199254740993,\n "n": 0\n}', 1)).toBe(
      '{\n "id": 9007199254740993,\n "n": 1\n}',
    )
    expect(() => json(o, { keeplayout: true })).toThrow('{ keepLayout: true }')
  })

  test('each makes a focused store, whose listeners hear only of its own changes', () => {
    const parts = [
      [
        findNode(o.prop('tree'), o.prop('kids').each(), ({ id }) => id === 2),
        (found) => ({ ...found, name: 'b' }),
      ],
      [choose(o, ({ at }) => o.prop('list').at(at)), (n) => n + 1],
      [withPath(o.prop('list').at(-1)), (found) => ({ ...found, value: 5 })],
      [path(o, ['new', 0], { create: true }), () => 1],
    ]
    for (const [part, update] of parts) {
      let state = { tree: { id: 1, kids: [{ id: 2, kids: [] }] }, list: [1], at: 0 }
      const listeners = []
      const setState = (next) => {
        state = typeof next === 'function' ? next(state) : next
        for (const listener of listeners) listener(state)
      }
      const store = focus(
        { getState: () => state, setState, subscribe: (listener) => listeners.push(listener) },
        part,
      )
      const heard = []
      store.subscribe((value) => heard.push(value))
      const expected = update(store.getState())
      setState({ ...state, other: 1 })
      store.setState(update)
      expect(heard).toEqual([expected])
    }
  })
})
