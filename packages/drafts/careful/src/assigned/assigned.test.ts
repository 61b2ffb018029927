import { types } from 'node:util'
import { expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { current, draft, isDraft } from '../index.js'

const cyclic = (object) => Object.assign(object, { self: object })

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
  ['a field before `length`', (part) => ({ part, length: 1 })],
  ['an object that holds itself', (part) => cyclic({ part })],
  ["a Date's field", (part) => Object.assign(new Date(0), { part })],
  ['an array', (part) => [[part]]],
  ['a hidden field of an array', (part) => Object.defineProperty([1], 'part', { value: part })],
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

test('a source with a cycle is looked through once', () => {
  const made = cyclic({ n: 1 })
  const result = draft((d) => (d.made = made) && d.made.self.n++)(cyclic({ list: [cyclic({})] }))
  expect([result.made === made, made.n]).toEqual([true, 2])
})

test.each([
  ['an object', (held) => ({ 0: held })],
  ['an array', (held) => [held]],
])('what %s holds is as it would be alone, though that is frozen', (_, hold) => {
  const outside = { n: 1 }
  const result = draft((d) => {
    d.x = Object.freeze(hold(outside))
    d.x[0].n++
    d.y = Object.freeze(hold(d.a))
    d.y[0].n++
  })({ a: { n: 1 } })
  expect([outside.n, result.a.n]).toEqual([2, 2])
  expect(result.x[0]).toBe(outside)
  expect(result.y[0]).toBe(result.a)
})

test('a part of the source is not changed through a field that is fixed', () => {
  const source = { a: { n: 1 }, b: { n: 1 } }
  const result = draft((d) => {
    d.x = Object.assign(Object.defineProperty({}, 'a', { value: source.a, enumerable: true }), {
      b: source.b,
    })
    d.x.a.n++
    d.x.b.n++
  })(source)
  expect([result.x, source]).toEqual([
    { a: { n: 2 }, b: { n: 2 } },
    { a: { n: 1 }, b: { n: 1 } },
  ])
})

test.each([
  ['is fixed to a new object', () => ({ value: {} })],
  ['is sealed', (a) => ({ value: a, writable: true })],
  ['is only read-only', (a) => ({ value: a, configurable: true })],
])('a new object stays itself if its field %s', (_, field) => {
  const source = { a: {} }
  const made = Object.defineProperty({}, 'a', field(source.a))
  expect(draft((d) => (d.made = made) && d.made.n === undefined && (d.made.n = 1))(source).made).toBe(made)
})

test('a snapshot copies what is frozen around a draft, and shares the source', () => {
  const source = { a: { n: 1 }, b: { inner: {} } }
  draft((d) => {
    Object.assign(d, { frozen: Object.freeze({ a: d.a }), same: Object.freeze([source.b]), direct: source.b })
    d.a.n++
    const snapshot = current(d)
    expect([snapshot.frozen.a.n, isDraft(snapshot.frozen.a), isDraft(d.frozen.a)]).toEqual([2, false, true])
    expect(snapshot.direct).toBe(source.b)
    expect(snapshot.same[0]).toBe(source.b)
  })(source)
})

test('a frozen object that holds no draft is kept', () => {
  const frozen = Object.freeze({ inner: { deeper: {} } })
  expect(draft((d) => (d.frozen = frozen))({}).frozen).toBe(frozen)
})

test("a draft in a platform object's field is replaced, or refused where that is frozen", () => {
  const source = { a: {} }
  const holding = (make) => draft((d) => (d.made = make(d.a)))(source).made
  const date = (owner) => Object.assign(new Date(0), { owner })
  expect(holding(date).owner).toBe(source.a)
  expect(holding((cause) => Object.freeze(new Error('', { cause }))).cause).toBe(source.a)
  expect(() => holding((owner) => Object.freeze(date(owner)))).toThrow('a value that it can copy')
})

test.each([
  ['bytes', new Uint8Array(4)],
  ['an event target', new EventTarget()],
])('the keys of %s are never listed', (_, value) => {
  const listing = vi.spyOn(Object, 'getOwnPropertyNames')
  draft((d) => Object.assign(d, { made: { value } }).made)({ value: 1, other: [value] })
  const listed = listing.mock.calls.flat()
  listing.mockRestore()
  expect([listed.length > 0, listed.includes(value)]).toEqual([true, false])
})

test.each([0, 19, 20, 21, 22, 100])('a draft is found %i deep in a new object, beside much else', (depth) => {
  const source = { a: {} }
  const wrapped = (inner, times) => (times ? wrapped({ wide: Array(70).fill(0), inner }, times - 1) : inner)
  let made = draft((d) => (d.made = [wrapped(d.a, depth)]))(source).made[0]
  while (made.inner) made = made.inner
  expect(made).toBe(source.a)
})

test('a new object that holds its parts many times over is looked through in few steps', () => {
  let looks = 0
  let made = new Proxy({}, { ownKeys: () => ++looks && [] })
  for (let level = 0; level < 12; level++) made = [made, made, made, made]
  expect(draft((d) => (d.made = made))({}).made === made).toBe(true)
  expect(looks).toBeLessThan(1000)
})

test('a large object that is held many times is looked into once', () => {
  let looks = 0
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [n, n]))
  const watched = new Proxy(wide, { ownKeys: (target) => ++looks && Reflect.ownKeys(target) })
  const [once, often] = [1, 50].map((times) => {
    looks = 0
    draft((d) => (d.list = Array.from({ length: times }, () => watched)))({})
    return looks
  })
  expect(often).toBe(once)
})

test("an outer recipe's draft is not changed by an inner one that is given it", () => {
  const result = draft((outer) => {
    outer.inner = draft((d) => (d.a = outer.a) && d.a.n++)({})
  })({ a: { n: 1 } })
  expect(result).toEqual({ a: { n: 1 }, inner: { a: { n: 2 } } })
})

test('what is made of drafts is read back without a look through the source', () => {
  const off = new Proxy({}, { ownKeys: () => expect.unreachable() })
  const result = draft((d) => {
    d.rows = d.rows.filter(({ n }) => n > 1)
    d.rows[0].n += d.rows.length
  })({ rows: [{ n: 1 }, { n: 2 }], off })
  expect(result.rows).toEqual([{ n: 3 }])
})
