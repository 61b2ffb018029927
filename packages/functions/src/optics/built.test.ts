// A focus that a step has built may be changed in place.

import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'
import * as all from '../index.js'

const { batch, branch, combine, entries, filter, findOrElse, firstOf, inverse, json, modifyAsync } = all
const { modifyWithPath, omit, partsOf, required, slice, split, traverse, withDefault } = all

const identity = { of: (value) => value, map: (value, f) => f(value), map2: (a, b, f) => f(a, b) }

function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

const reverse = (list) => list.reverse()
const push = (list) => list.push(1)
const bump = (fields) => fields.a++
const toPairs = (o) => o.iso(Object.fromEntries, Object.entries)

/** An optic, a source, a change in place, and the result. */
const examples = [
  [(o) => slice(o, 0, 2), [3, 1, 0], reverse, [1, 3, 0]],
  [(o) => slice(o, 0, 1), [3, 0], push, [3, 1, 0]],
  [(o) => slice(o, 0, 1), [3, 0], (list) => list.pop(), [0]],
  [(o) => slice(o, 0), [{ a: 1 }, { a: 2 }], reverse, [{ a: 2 }, { a: 1 }]],
  [(o) => filter(o, Boolean), [3, 0, 1], reverse, [1, 0, 3]],
  [(o) => filter(slice(o, 1), Boolean), [9, 3, 0, 1], reverse, [9, 1, 0, 3]],
  [(o) => o.pick('a'), { a: 1, b: 2 }, bump, { a: 2, b: 2 }],
  [(o) => o.pick('a'), { a: 1, b: 2 }, (fields) => delete fields.a, { b: 2 }],
  [(o) => o.each().pick('a').when(Boolean), [{ a: 1 }, { a: 5 }], bump, [{ a: 2 }, { a: 6 }]],
  [(o) => omit(o, 'b'), { a: 1, b: 2 }, bump, { a: 2, b: 2 }],
  [(o) => split(o, ','), 'a,b', reverse, 'b,a'],
  [json, '{ "a": 1 }', bump, '{"a":2}'],
  [json, '{ "x": [{ "a": 1 }] }', ({ x }) => bump(x[0]), '{"x":[{"a":2}]}'],
  [(o) => json(o).prop('x').each(), '{ "x": [{ "a": 1 }] }', bump, '{"x":[{"a":2}]}'],
  [(o) => json(o).pick('x'), '{ "x": [1, 2] }', ({ x }) => reverse(x), '{"x":[2,1]}'],
  [(o) => inverse(toPairs(o)), { a: 1, b: 2 }, (pairs) => pairs.pop(), { a: 1 }],
  [(o) => inverse(inverse(json(o))), '[ [1, 2] ]', ([list]) => reverse(list), '[[2,1]]'],
  [entries, { a: 1 }, (pair) => pair[1]++, { a: 2 }],
  [(o) => partsOf(o.each()), [1, 2], reverse, [2, 1]],
  [(o) => partsOf(o.each().pick('a')), [{ a: 1 }], ([first]) => bump(first), [{ a: 2 }]],
  [(o) => combine([o.prop('a'), o.prop('b')]), { a: 1, b: 2 }, reverse, { a: 2, b: 1 }],
  [(o) => combine({ l: slice(o.prop('l'), 1) }), { l: [0, 1, 2] }, ({ l }) => reverse(l), { l: [0, 2, 1] }],
  [
    (o) => branch(slice(o.prop('l'), 0), split(o.prop('s'), '')),
    { l: [1, 2], s: 'ab' },
    reverse,
    { l: [2, 1], s: 'ba' },
  ],
  [(o) => firstOf(o.at('x'), o.pick('a')), { a: 1 }, bump, { a: 2 }],
  [(o) => required(o.at(0).pick('a').defined()), [{ a: 1 }], bump, [{ a: 2 }]],
  [(o) => withDefault(o.entry('l'), []), {}, push, { l: [1] }],
  [(o) => withDefault(o.each().entry('l'), []), [{}, {}], push, [{ l: [1] }, { l: [1] }]],
  [(o) => withDefault(o.entry('s'), new Set()), {}, (set) => set.add(1), { s: new Set([1]) }],
  [(o) => withDefault(o.entry('m'), new Map()), {}, (map) => map.set(1, 2), { m: new Map([[1, 2]]) }],
  [(o) => withDefault(o.entry('x'), { l: [] }), {}, ({ l }) => push(l), { x: { l: [1] } }],
  [(o) => withDefault(o.entry('x'), { l: [] }).prop('l'), {}, push, { x: { l: [1] } }],
].map(([make, source, change, result]) => ({
  make,
  source,
  change,
  result,
  text: String(make(engines[0][1]())),
}))

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()
  const ways = {
    modify: (subject, source, f) => subject.modify(source, f),
    modifyWithPath: (subject, source, f) => modifyWithPath(subject, source, f),
    traverse: (subject, source, f) => traverse(subject, identity, source, f),
    modifyAsync: (subject, source, f) =>
      modifyAsync(subject, source, (focus) => Promise.resolve(focus).then(f)),
    batch: (subject, source, f) => batch(o.prop('n').set(0), subject.modify(f), o.prop('n').set(0))(source),
  }

  test.each(examples)(
    '$text keeps a change in place, on $source',
    async ({ make, source, change, result }) => {
      const subject = o.prop('held').compose(make(o))
      const outer = deepFreeze({ n: 0, held: source })
      const inPlace = (focus) => {
        change(focus)
        return focus
      }
      for (const [name, write] of Object.entries(ways)) {
        expect([name, await write(subject, outer, inPlace)]).toEqual([name, { n: 0, held: result }])
        expect(await write(subject, outer, (focus) => focus)).toBe(outer)
      }
    },
  )

  test('rewrite keeps a change in place to a child that was built', () => {
    const children = json(o.prop('kids').each())
    const source = { a: 0, kids: ['{ "a": 1, "kids": [] }'] }
    const bumpChild = (node) => (node.kids.length ? node : Object.assign(node, { a: 2 }))
    expect(all.rewrite(children, bumpChild)(source).kids).toEqual(['{"a":2,"kids":[]}'])
    expect(all.rewrite(children, (node) => node)(source)).toBe(source)
  })

  test('a change that is undone is none', () => {
    const source = [1, 2]
    expect(slice(o, 0).modify(source, (list) => reverse(reverse(list)))).toBe(source)
  })

  test('an untouched focus is not written back through a custom step that builds too', async () => {
    const subject = slice(
      o.iso((numbers) => numbers.map((n) => ({ n })), expect.unreachable),
      0,
    )
    const source = { n: 0, held: [1, 2] }
    for (const write of Object.values(ways))
      expect(await write(o.prop('held').compose(subject), source, (focus) => focus)).toBe(source)
  })

  test('withDefault shows its very fallback, and leaves it as it was', () => {
    const [fallback, row] = [{ rows: [], theme: {} }, {}]
    const subject = withDefault(o.entry('x'), fallback)
    const { x } = subject.modify({}, (given) => {
      expect(given).toBe(fallback)
      given.rows.push(row)
      return { ...given, n: 1 }
    })
    expect([x.rows[0] === row, x.theme === fallback.theme, x.n]).toEqual([true, true, 1])
    expect(() => subject.modify({}, (given) => push(given.rows).fail())).toThrow(TypeError)
    expect(fallback).toEqual({ rows: [], theme: {} })
  })

  test('the fallback of orElse and findOrElse is stored itself, as a value given to set is', async () => {
    const fallback = Object.freeze([])
    const same = (list) => list
    expect(o.prop('l').orElse(fallback).modify({}, same).l).toBe(fallback)
    expect(findOrElse(o, Boolean, fallback).modify([], same)[0]).toBe(fallback)
    for (const write of Object.values(ways))
      expect(await write(o.prop('l').orElse(fallback), { n: 0 }, all.append(1))).toEqual({ n: 0, l: [1] })
  })

  test('orElse and findOrElse write a fallback that was changed in place', async () => {
    for (const write of Object.values(ways)) {
      const grow = (list) => push(list) && list
      expect(await write(o.prop('l').orElse([]), { n: 0 }, grow)).toEqual({ n: 0, l: [1] })
      expect(await write(findOrElse(o.prop('l'), Boolean, []), { n: 0, l: [] }, grow)).toEqual({
        n: 0,
        l: [[1]],
      })
    }
  })
})
