import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import {
  batch,
  combine,
  descendants,
  locate,
  modifyAsync,
  modifyWithPath,
  rewrite,
  transform,
  traverse,
} from './index.js'

const code = (name) => expect.objectContaining({ code: name })

const validation = {
  of: (value) => ({ value }),
  map: (result, f) => (result.errors ? result : { value: f(result.value) }),
  map2: (left, right, f) =>
    left.errors || right.errors
      ? { errors: [...(left.errors ?? []), ...(right.errors ?? [])] }
      : { value: f(left.value, right.value) },
}

const list = {
  of: (value) => [value],
  map: (values, f) => values.map((value) => f(value)),
  map2: (lefts, rights, f) => lefts.flatMap((left) => rights.map((right) => f(left, right))),
}

describe.each(engines)('on %s', (_, optic) => {
  const [a, b] = [optic().prop('a'), optic().prop('b')]

  test('transform changes the foci, whatever their type', () => {
    expect(transform(a.each(), { a: ['x', 'yy'] }, (text) => text.length)).toEqual({ a: [1, 2] })
    expect(() => transform(a.getter(String), { a: 1 }, String)).toThrow(code('wrong-kind'))
  })

  describe('batch', () => {
    test('of nothing is the identity, and of no-ops gives the source', () => {
      const source = { a: { n: 1 }, b: 2 }
      expect(batch()(source)).toBe(source)
      expect(batch(a.prop('n').set(1), b.set(2))(source)).toBe(source)
    })

    test('sees at(-1) meet at(2), and a filter read an earlier write', () => {
      const double = (n) => n * 2
      const updates = batch(
        a.at(-1).set(5),
        a.at(2).modify(double),
        a.each((n) => n === 10).modify(double),
        a.at(0).set(0),
      )
      expect(updates({ a: [1, 2, 3] })).toEqual({ a: [0, 2, 20] })
    })

    test('does not change an object that a callback has seen, or a value that was set', () => {
      const [seen, value] = [[], { n: 0 }]
      const watch = (focus) => seen.push(focus) && focus
      const n = a.prop('n')
      const result = batch(
        a.set(value),
        b.set(value),
        n.set(1),
        a.modify(watch),
        n.set(2),
        a.when(watch).prop('n').set(3),
      )({})
      expect([value, seen, result]).toEqual([{ n: 0 }, [{ n: 1 }, { n: 2 }], { a: { n: 3 }, b: { n: 0 } }])
    })

    test('refuses what is no update', () => {
      expect(() => batch(a.set(1), a.set({}, 1))).toThrow('batch takes updates, but found an object.')
    })
  })

  describe('combine', () => {
    test('reads and writes a tuple or an object', () => {
      const source = { a: 1, b: { c: 2 }, d: 3 }
      expect(combine([a, b.prop('c')]).modify(source, ([x, y]) => [y, x])).toEqual({
        a: 2,
        b: { c: 1 },
        d: 3,
      })
      expect(combine({ x: a, y: b }).get(source)).toEqual({ x: 1, y: { c: 2 } })
      expect(combine({ x: a, y: b }).modify(source, (both) => ({ ...both }))).toBe(source)
      expect(String(combine([a, b.prop('c')]))).toBe('(a, b.c)')
    })

    test('leaves alone the members that did not change', () => {
      const tags = a.iso(
        (text) => text.split(/, */),
        (all) => all.join(','),
      )
      expect(combine([tags, b]).prop(1).set({ a: 'x, y', b: 1 }, 2)).toEqual({ a: 'x, y', b: 2 })
      expect(
        combine([a.orElse(0), b])
          .prop(1)
          .prop('z')
          .remove({ b: { z: 1 } }),
      ).toEqual({ b: {} })
    })

    test('refuses routes that visibly overlap', () => {
      const custom = a.lens(String, String)
      const pairs = [
        [a, a],
        [a, a.prop('c')],
        [a.prop('c'), a],
        [optic(), b],
        [a.orElse({}).prop('c'), a.entry('c')],
        [a.prop(0), a.prop('0')],
        [optic().pick('a', 'c'), a],
        [optic().pick('a').prop('a'), a],
        [combine([a, b]), b],
        [a.iso(String, String), a.prop('c')],
        [custom, custom],
        [combine({ x: a, y: b }).prop('x'), a],
        [optic().pick('a', 'b').pick('a'), a],
      ]
      for (const pair of pairs) expect(() => combine(pair)).toThrow(code('overlap'))
      expect(combine([a.prop('c'), a.pick('d', 'e'), b, custom]).kind).toBe('lens')
    })

    test('refuses what is no lens, and a value of the wrong shape', () => {
      expect(() => combine([a, b.at(0)])).toThrow(code('wrong-kind'))
      expect(() => combine([])).toThrow(code('wrong-kind'))
      expect(() => combine([a, b]).set({}, [1])).toThrow(code('wrong-shape'))
    })
  })

  describe('places', () => {
    const source = { a: [{ k: 1 }, new Map([[undefined, 2]]), new Set([3])], b: null }

    test('locate gives the keys that lead to each focus', () => {
      expect(locate(a.each().each(), source)).toEqual([
        { path: ['a', 0, 'k'], value: 1 },
        { path: ['a', 1, undefined], value: 2 },
        { path: ['a', 2, 3], value: 3 },
      ])
      expect(locate(a.at(-3).defined().pick('k').entry('k'), source)).toEqual([
        { path: ['a', 0, 'k'], value: 1 },
      ])
      expect(
        locate(
          a.find((item) => item.size).fold((map) => map.values()),
          source,
        ),
      ).toEqual([{ path: ['a', 1], value: 2 }])
      expect(locate(b.defined(), source)).toEqual([])
    })

    test('modifyWithPath gives f the same keys', () => {
      expect(
        modifyWithPath(optic().each().each(), { x: [0, 0], y: { z: 0 } }, (_, path) => path.join('/')),
      ).toEqual({ x: ['x/0', 'x/1'], y: { z: 'y/z' } })
      expect(modifyWithPath(a.each(), source, (value) => value)).toBe(source)
    })
  })

  describe('trees', () => {
    const children = optic().prop('children').each()
    const node = (name, ...nodes) => ({ name, children: nodes })
    const shared = node('c')
    const tree = node('a', node('b', shared), shared)

    test('descendants goes depth first, and a subtree that appears twice is no cycle', () => {
      expect(descendants(children).prop('name').collect(tree)).toEqual(['a', 'b', 'c', 'c'])
      expect(locate(descendants(children).prop('name'), tree)[2]).toEqual({
        path: ['children', 0, 'children', 0, 'name'],
        value: 'c',
      })
    })

    test('rewrite goes children first, and keeps what did not change', () => {
      const order = []
      expect(rewrite(children, (each) => order.push(each.name) && each)(tree)).toBe(tree)
      expect(order).toEqual(['c', 'b', 'c', 'a'])
      const spell = (each) => node(each.name + each.children.map(({ name }) => name).join(''))
      expect(rewrite(children, spell)(tree)).toEqual(node('abcc'))
    })

    test('a cycle is a limit, unless the walk stops before it', () => {
      const loop = node('a', node('b'))
      loop.children[0].children.push(loop)
      expect(() => descendants(children).collect(loop)).toThrow(code('limit'))
      expect(() => rewrite(children, (each) => each)(loop)).toThrow(code('limit'))
      expect(
        descendants(children)
          .when(({ name }) => name === 'b')
          .matches(loop),
      ).toBe(true)
    })
  })

  describe('effects', () => {
    const ages = optic().each().prop('age')
    const validAge = (age) => (age < 0 ? { errors: [`${age} is negative`] } : { value: Math.floor(age) })

    test('a validation gathers every error, in order', () => {
      expect(traverse(ages, validation, [{ age: -1 }, { age: 2 }, { age: -3 }], validAge)).toEqual({
        errors: ['-1 is negative', '-3 is negative'],
      })
      expect(traverse(ages, validation, [{ age: 1.5 }], validAge)).toEqual({ value: [{ age: 1 }] })
    })

    test('the list applicative gives every combination', () => {
      expect(traverse(optic().each(), list, [1, 2], (n) => [n, -n])).toEqual([
        [1, 2],
        [1, -2],
        [-1, 2],
        [-1, -2],
      ])
      expect(traverse(optic().each(), list, [], () => [])).toEqual([[]])
    })

    test('a setter cannot be traversed', async () => {
      expect(() => traverse(optic().setter(String), list, 1, list.of)).toThrow(code('wrong-kind'))
      await expect(modifyAsync(optic().setter(String), 1, String)).rejects.toThrow(code('wrong-kind'))
    })

    test('modifyAsync starts every focus before any has finished', async () => {
      const finish = []
      const result = modifyAsync(
        optic().each(),
        [1, 2],
        (n) => new Promise((resolve) => finish.push(() => resolve(n * 10))),
      )
      expect(finish).toHaveLength(2)
      for (const resolve of finish.toReversed()) resolve()
      expect(await result).toEqual([10, 20])
    })

    test('modifyAsync gives the source if nothing changed, and rejects with the first error', async () => {
      const source = ['a,b']
      const parts = optic()
        .each()
        .iso(
          (text) => text.split(','),
          (all) => all.join(';'),
        )
      expect(await modifyAsync(parts, source, async (focus) => focus)).toBe(source)
      await expect(modifyAsync(optic().each(), [1, 2], (n) => Promise.reject(n))).rejects.toBe(1)
    })
  })
})
