import { copyWith } from '@refracto/core'
import { optic } from '@refracto/proxy'
import { expect, test } from 'vitest'
import { draft } from './index.js'

const code = (name) => expect.objectContaining({ code: name })

test('what a recipe leaves alone keeps its identity', () => {
  const source = Object.freeze({ list: Object.freeze([{ n: 1 }, { n: 2 }]), other: new Map([['k', {}]]) })
  const result = draft((d) => (d.list[1].n += d.other.size))(source)
  expect(result.list).toEqual([{ n: 1 }, { n: 3 }])
  expect(result.list[0]).toBe(source.list[0])
  expect(result.other).toBe(source.other)
})

test.each([
  ['reads', (d) => JSON.stringify([d, [...d.map], [...d.set]])],
  ['writes what is there', (d) => Object.assign(d, { n: Number.NaN, list: d.list })],
  [
    'changes and changes back',
    (d) => d.list.push(d.list.pop()) && d.map.set('x', 1).delete('x') && d.set.add(1),
  ],
  ['deletes what is not there', (d) => delete d.missing],
])('a recipe that only %s returns the source', (_, recipe) => {
  const source = {
    n: Number.NaN,
    list: [{}],
    map: new Map([['k', {}]]),
    set: new Set([1, {}]),
    date: new Date(0),
  }
  expect(draft(recipe)(source)).toBe(source)
})

test('an assigned object that is frozen, or part of the source, is not changed', () => {
  const [source, sword] = [{ a: { n: 1 }, items: [] }, Object.freeze({ sharp: false })]
  const result = draft((d) => {
    d.b = source.a
    d.b.n = 2
    d.c = { inner: source.a }
    d.c.inner.m = 3
    d.items.push(sword)
    d.items[d.items.indexOf(sword)].sharp = true
  })(source)
  expect(result).toMatchObject({ a: { n: 1 }, b: { n: 2 }, c: { inner: { m: 3 } }, items: [{ sharp: true }] })
  expect(source).toEqual({ a: { n: 1 }, items: [] })
})

test('a new object stays one object, however it is reached', () => {
  const [kept, dropped] = [{ n: 1 }, {}]
  const result = draft((d) => {
    d.items.push(kept, dropped)
    for (const item of d.items) item.selected = false
    kept.selected = true
    kept.owner = d.owner
    d.items = d.items.filter((item) => item !== dropped)
    d.total = ++d.items[0].n + kept.n
  })({ items: [], owner: {} })
  expect(result).toEqual({ items: [{ n: 2, selected: true, owner: {} }], owner: {}, total: 4 })
  expect(result.items[0]).toBe(kept)
})

test('a new object around part of the source stays one object', () => {
  const source = { a: {} }
  const bothWays = draft((d) => {
    const list = (d.list = [source.a])
    d.list.push(1)
    list.push(2)
  })
  expect(bothWays(source).list).toEqual([{}, 1, 2])
  expect(bothWays(source).list[0]).toBe(source.a)
})

test('no draft is left inside an error, or in a named field of an array', () => {
  const source = { a: {} }
  const result = draft((d) => (d.made = [new Error('e', { cause: d.a }), Object.assign([], { named: d.a })]))(
    source,
  )
  expect(result.made[0].cause).toBe(source.a)
  expect(result.made[1].named).toBe(source.a)
})

test('what lies behind a method or a subclass is not changed either', () => {
  class Cache extends Map {
    hits = { n: 1 }
  }
  const key = {}
  const source = {
    cache: new Cache(),
    bytes: Buffer.of(1, 2),
    weak: new WeakMap([[key, { n: 1 }]]),
    pattern: /a/g,
  }
  expect(
    draft((d) => d.pattern.test('a') && d.cache.hits.n + d.weak.get(key).n + d.bytes.subarray(1)[0])(source),
  ).toBe(source)
  const recipes = [
    (d) => d.cache.hits.n++,
    (d) => d.bytes.writeUInt8(9, 0),
    (d) => d.bytes.subarray(0, 1)[0]++,
    (d) => d.weak.get(key).n++,
  ]
  for (const recipe of recipes) expect(() => draft(recipe)(source)).toThrow(code('uncopyable'))
  expect([source.cache.hits.n, source.bytes[0], source.weak.get(key).n, source.pattern.lastIndex]).toEqual([
    1, 1, 1, 0,
  ])
})

test("a class's methods and getters run on the draft; its accessors cannot be written", () => {
  class Cart {
    items = []
    get count() {
      return this.items.length
    }
    set count(_) {}
    add(item) {
      this.items.push(item)
    }
  }
  const source = new Cart()
  const result = draft((cart) => cart.add('a') ?? cart.add(cart.count))(source)
  expect([result, source]).toStrictEqual([Object.assign(new Cart(), { items: ['a', 1] }), new Cart()])
  expect(() => draft((cart) => (cart.count = 5))(source)).toThrow(code('uncopyable'))
})

test('a class with [copyWith] copies itself', () => {
  class Account {
    #fields
    constructor(fields) {
      this.#fields = fields
    }
    get balance() {
      return this.#fields.balance
    }
    get owners() {
      return this.#fields.owners
    }
    [copyWith](key, value) {
      return new Account({ ...this.#fields, [key]: value })
    }
  }
  const source = new Account({ balance: 1, owners: ['a'] })
  const result = draft((account) => account.owners.push(++account.balance))(source)
  expect([result.balance, result.owners, source.balance, source.owners]).toEqual([2, ['a', 2], 1, ['a']])
  expect(() => draft((account) => delete account.balance)(source)).toThrow(code('uncopyable'))
})

test('a Date, a typed array and the like can be read, moved and replaced, but not changed', () => {
  const make = () => ({
    date: new Date(1234),
    bytes: Uint8Array.of(2, 1),
    error: new Error('e', { cause: { n: 1 } }),
  })
  const source = make()
  const result = draft((d) => {
    d.moved = [d.date, d.bytes]
    d.date = new Date(+new Date(d.date) + d.bytes[0] + d.bytes.length)
  })(source)
  expect(result.date).toEqual(new Date(1238))
  expect(result.moved[0]).toBe(source.date)
  expect(result.moved[1]).toBe(source.bytes)
  for (const recipe of [
    (d) => d.date.setFullYear(2000),
    (d) => (d.bytes[0] = 9),
    (d) => d.bytes.sort(),
    (d) => d.error.cause.n++,
  ]) {
    expect(() => draft(recipe)(source)).toThrow(code('uncopyable'))
  }
  expect(source).toEqual(make())
})

test('names on Object.prototype are written as own keys', () => {
  const result = draft((d) => {
    d.seen = d['__proto__']
    d['__proto__'] = { polluted: true }
  })({})
  expect(Object.entries(result)).toEqual([
    ['seen', undefined],
    ['__proto__', { polluted: true }],
  ])
  expect(() => draft((d) => Object.setPrototypeOf(d, null))({})).toThrow(code('uncopyable'))
})

test('names on Object.prototype are read as own keys', () => {
  const words = ['constructor', 'toString', 'constructor']
  const count = draft((d) => words.forEach((word) => (d[word] = word in d ? d[word] + 1 : (d[word] ?? 1))))
  expect(Object.entries(count({}))).toEqual([
    ['constructor', 2],
    ['toString', 1],
  ])
})

test('a draft kept past its recipe throws, even if the recipe threw', () => {
  const source = { list: [1], map: new Map() }
  let kept
  const failing = draft((d) => {
    kept = [d, d.list, d.map]
    d.list.push(2)
    throw new RangeError('mine')
  })
  expect(() => failing(source)).toThrow(RangeError)
  expect(source.list).toEqual([1])
  for (const use of [
    () => kept[0].list,
    () => (kept[1][0] = 1),
    () => kept[2].set(1, 1),
    () => Object.keys(kept[0]),
  ]) {
    expect(use).toThrow('after its recipe ended')
  }
})

test('optics and other recipes work on a draft', () => {
  const result = draft((d) => {
    d.a = optic().prop('n').set(d.a, 2)
    d.b = draft((inner) => inner.list.push(d.a))(d.b)
  })({ a: { n: 1, deep: {} }, b: { list: [] } })
  expect(result).toEqual({ a: { n: 2, deep: {} }, b: { list: [{ n: 2, deep: {} }] } })
})

test('a new cyclic object is kept, but a draft inside itself is a limit', () => {
  const loop = {}
  loop.self = loop
  expect(draft((d) => (d.loop = loop))({}).loop).toBe(loop)
  expect(() => draft((d) => (d.self = [d]))({})).toThrow(code('limit'))
})

test('an async recipe is refused, and a primitive passes through', () => {
  expect(() => draft(async () => {})({})).toThrow('must be synchronous')
  expect(draft((d) => d?.items.pop())(null)).toBeNull()
})
