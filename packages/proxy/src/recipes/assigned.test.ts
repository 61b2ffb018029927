import { types } from 'node:util'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { draft, isDraft } from '../index.js'

test('an object that the recipe made stays itself, whatever ran before', () => {
  const NONE = []
  const recipe = draft((d) => {
    const made = { tags: NONE, n: 0 }
    d.made = made
    d.made.n++
    d.seen = [made.n, d.made === made]
  })
  for (const source of [{}, { tags: NONE }, {}]) {
    const { seen, made } = recipe(source)
    expect(seen).toEqual([1, true])
    expect(made.tags).toBe(NONE)
  }
})

test.each([
  ['a field', (part) => ({ part })],
  ['a symbol', (part) => ({ [Symbol('key')]: part })],
  ['an array', (part) => [[part]]],
  ['a field of a long array', (part) => Object.assign(Array(20_000).fill(0), { part })],
  ["a Map's value", (part) => new Map([[1, part]])],
  ["a Map's key", (part) => new Map([[part, 1]])],
  ['a Set', (part) => new Set([part])],
  ["an error's cause", (part) => new Error('', { cause: part })],
])('a part of the source that lies in %s is not changed when it is assigned', (_, hold) => {
  const part = { n: 1 }
  const result = draft((d) => {
    d.direct = part
    d.direct.n++
    d.wrapped = { deep: [part] }
    d.wrapped.deep[0].n += 10
  })({ held: hold(part) })
  expect([part.n, result.direct.n, result.wrapped.deep[0].n]).toEqual([1, 2, 11])
  expect(types.isProxy(result.wrapped.deep[0])).toBe(false)
})

test('nor is one that a store has gained since the last recipe', () => {
  const store = reactive({ rows: [] })
  const select = draft((d) => {
    d.chosen = store.rows[0] ?? { n: 0 }
    d.chosen.n++
  })
  select(store)
  store.rows.push({ n: 1 })
  expect([select(store).chosen.n, store.rows[0].n]).toEqual([2, 1])
})

test('nor one of the source of a recipe around this one', () => {
  const source = { inner: { a: { n: 1 } } }
  const result = draft((outer) => {
    outer.inner = draft((d) => {
      d.b = source.inner.a
      d.b.n++
    })(outer.inner)
  })(source)
  expect([result.inner, source.inner]).toEqual([{ a: { n: 1 }, b: { n: 2 } }, { a: { n: 1 } }])
})

test('an object from outside is changed in place, unless it is frozen', () => {
  const outside = { n: 1 }
  const frozen = [Object.freeze({ list: Object.freeze([1]) }), Object.freeze(new Map([[outside, outside]]))]
  const result = draft((d) => {
    Object.assign(d, { outside, record: frozen[0], map: frozen[1] })
    d.outside.n++
    d.record.list.push(2)
    expect([...d.map].flat().map((each) => each === outside)).toEqual([true, true])
  })({})
  expect([outside.n, result.record.list, frozen[0].list]).toEqual([2, [1, 2], [1]])
})

test('a frozen object that holds a draft is copied', () => {
  const source = { a: { n: 1 } }
  const result = draft((d) => {
    d.frozen = Object.freeze({ a: d.a })
    d.fixed = Object.defineProperty({}, 'a', { value: d.a, enumerable: true })
    d.a.n++
  })(source)
  expect(result.frozen.a).toBe(result.a)
  expect(result.fixed.a).toBe(result.a)
})

test('no draft is left in an object from outside, even after an error', () => {
  const source = { a: {} }
  const outside = { a: source.a }
  const failing = draft((d) => {
    d.outside = outside
    expect(isDraft(d.outside.a)).toBe(true)
    throw new RangeError('mine')
  })
  expect(() => failing(source)).toThrow(RangeError)
  expect(outside.a).toBe(source.a)
  draft((d) => (d.outside = outside) && d.outside.a && delete d.outside)(source)
  expect(outside.a).toBe(source.a)
})

test('no getter off the path runs', () => {
  const trap = () => ({
    get trap() {
      throw new Error('ran')
    },
  })
  const result = draft((d) => {
    d.rows.push({ inner: trap() })
    d.rows[0].n = Object.keys(d.off).length
  })({ rows: [], off: trap() })
  expect(result.rows[0].n).toBe(1)
})

test('a list of 50,000 links is built one link at a time', () => {
  const result = draft((d) => {
    for (let n = 0; n < 50_000; n++) d.head = { next: d.head, n }
  })({ head: { n: -1 } })
  expect(result.head.next.n).toBe(49_998)
})
