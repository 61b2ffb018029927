import { ForeignMap } from '@refracto/conformance/generators/data'
import { List, Map as PersistentMap } from 'immutable'
import { observable } from 'mobx'
import { expect, test } from 'vitest'
import { current, draft, isDraft, produce } from '../index.js'

const refusal = (words) =>
  expect.objectContaining({ code: 'uncopyable', message: expect.stringContaining(words) })

test.each([
  (d) => d.map.set(d.key, d.map.has(d.key)).get(d.key),
  (d) => [...d.map.keys()][0].n++ + d.map.size,
  (d) => d.map.delete([...d.map.keys()][0]) && d.map.delete('none'),
  (d) => d.map.set('b', d.map.get('a')).get('b').n++ + d.map.clear(),
  (d) => d.map.get('a').n++ && d.map.set('a', 5).get('a'),
  (d) => d.map.get('a').n++ && d.map.delete('a') && d.map.set('a', 5).size,
  (d) => d.map.set(Number.NaN, { n: 1 }).set(undefined, { n: 2 }).get(Number.NaN).n++,
  (d) => d.map.set({ inner: d.other }, 1) && d.other.n++,
  (d) => d.set.add(d.other).has(d.other) && d.other.n++,
  (d) => [...d.set.entries()].map(([a, b]) => a === b).join() + [...d.set.values()][0].n++,
  (d) => d.set.add([...d.set][0]).size + [...d.set][0].n++,
  (d) => d.set.add(undefined).add(null).delete(d.other),
])('a Map or a Set does what a real one does: %s', (recipe) => {
  const make = () => ({
    map: new Map([
      [{ n: 0 }, 0],
      ['a', { n: 1 }],
    ]),
    set: new Set([{ n: 2 }]),
    key: 'k',
    other: { n: 3 },
  })
  const [source, real] = [make(), make()]
  let returned
  const result = draft((d) => (returned = recipe(d)))(source)
  expect([returned, result, source]).toStrictEqual([recipe(real), real, make()])
})

test('a key is found by its draft, or by itself', () => {
  const key = {}
  const source = { key, map: new Map([[key, 1]]), set: new Set([key]) }
  expect(produce(source, (d) => [d.map.get(d.key), d.map.get(key), d.set.has(d.key), d.set.has({})])).toEqual(
    [1, 1, true, false],
  )
  expect(draft((d) => [...d.map, ...d.set])(source)).toBe(source)
})

test('its own `get` and `has` are not called', () => {
  for (const name of ['get', 'has']) {
    const source = Object.assign(new Map([[1, 2]]), { [name]: () => expect.unreachable() })
    expect(produce(source, (d) => [d.get(1)])).toEqual([2])
  }
})

test("the newer methods work, where the class has them, and a subclass's run on the draft", () => {
  class Newer extends Map {
    limit = 2
    getOrInsert() {}
    getOrInsertComputed() {}
    get isFull() {
      return this.size >= this.limit
    }
  }
  const result = draft((d) => {
    d.getOrInsert('a', []).push(d.isFull)
    d.getOrInsertComputed('b', (key) => [key]).push(
      d.getOrInsert('a', 0).length,
      d.isFull,
      d.constructor === Newer,
      String(d),
    )
  })(new Newer())
  expect([...result]).toEqual([
    ['a', [false]],
    ['b', ['b', 1, true, true, '[object Map]']],
  ])
})

test("a Set's own algebra is given a real Set of the draft's members", () => {
  // oxlint-disable-next-line no-extend-native -- it stands for `union` and its kin, which Node 20 lacks
  Set.prototype.membersWith = function (extra) {
    return [...Set.prototype.values.call(this), extra]
  }
  try {
    draft((d) => expect(d.add(2).membersWith(3)).toEqual([1, 2, 3]))(new Set([1]))
  } finally {
    delete Set.prototype.membersWith
  }
})

test('what would reach past the draft is refused, and says what to do', () => {
  const store = observable.map({ a: 1 })
  expect(() => draft((d) => d.merge({ a: 2 }))(store)).toThrow(refusal('assign a new one instead'))
  expect(() => draft((d) => delete d.size)(new Map())).toThrow(refusal('only the contents'))
  expect(() => draft((d) => d.replace([]))(observable([1]))).toThrow(refusal('and not replace'))
  expect(
    produce(store, (d) => [d.constructor === store.constructor, d.toLocaleString.name, store.get('a')]),
  ).toEqual([true, 'toLocaleString', 1])
  class Counting extends Map {
    get size() {
      return 0
    }
  }
  expect(() => draft((d) => d.set(1, 1))(new Counting())).toThrow(refusal('copy'))
})

test('a subclass of Set with its own idea of members is asked, and left as it was', () => {
  class Rounded extends Set {
    step = 10
    has(n) {
      return super.has(n - (n % this.step))
    }
  }
  const result = draft((d) => d.add(d.has(12) && !d.has(22) ? 30 : 40))(new Rounded([10]))
  expect(result).toStrictEqual(new Rounded([10, 30]))
})

test('a default that a subclass gives but does not keep cannot be changed', () => {
  const fallback = { n: 1 }
  class Falling extends Map {
    get(key) {
      return super.get(key) ?? fallback
    }
  }
  expect(produce(new Falling(), (d) => [d.get('a').n, d.has('a')])).toEqual([1, false])
  expect(() => draft((d) => d.get('a').n++)(new Falling())).toThrow(refusal('Falling'))
  expect(draft((d) => d.set('a', 1))(new Falling()).get('a')).toBe(1)
})

test('a snapshot of a collection shares nothing that may still change', () => {
  class Bag {
    items = []
  }
  draft((d) => {
    const made = {
      map: new Map([['k', d.a]]),
      set: new Set([d.a]),
      bag: new Bag(),
      frozen: Object.freeze({ n: 1 }),
      opaque: new (class {
        #n
        n = this.#n
      })(),
      url: new URL('a:b'),
      list: List(),
    }
    delete made.opaque.n
    d.made = made
    const { made: snapshot } = current(d)
    const same = Object.keys(made).filter((key) => snapshot[key] === made[key])
    expect(same).toEqual(['frozen', 'opaque', 'url', 'list'])
    expect([snapshot.map.get('k'), ...snapshot.set, made.map.get('k')].map(isDraft)).toEqual([
      false,
      false,
      true,
    ])
    expect(snapshot).toMatchObject({ map: new Map([['k', {}]]), set: new Set([{}]), bag: new Bag() })
  })({ a: {} })
})

test('a recipe goes on after a snapshot that fails', () => {
  const result = draft((d) => {
    d.a.self = d.a
    expect(() => current(d)).toThrow('put inside itself')
    d.a.self = 1
  })({ a: {} })
  expect(result).toEqual({ a: { self: 1 } })
})

test('an Immutable.js collection is given plain values, and its own functions stay values', () => {
  const f = () => 1
  const source = { list: List([f, { n: 1 }]), map: PersistentMap({ a: { n: 1 } }), user: { n: 1 } }
  const result = draft((d) => {
    expect([
      d.list.includes(f),
      d.list.indexOf(f),
      d.list.lastIndexOf(f),
      d.list.push(f).last() === f,
    ]).toEqual([true, 0, 0, true])
    expect([...d.map.values()].map(({ n }) => n)).toEqual([1])
    d.list = d.list.map(() => ({ user: d.user }))
    d.made = d.map.toJS()
    d.made.a.n++
  })(source)
  expect([isDraft(result.list.first().user), result.made, source.map.get('a')]).toEqual([
    false,
    { a: { n: 2 } },
    { n: 1 },
  ])
})

test("an outer recipe's dates and guards work in an inner one", () => {
  const source = { at: new Date(5), weak: new WeakMap(), n: 0 }
  const result = draft((outer) => {
    outer.inner = produce(
      { at: outer.at, weak: outer.weak, n: 0 },
      (d) => void (d.n = d.at.getTime() + Number(d.weak.has({}))),
    )
  })(source)
  expect(result.inner.n).toBe(5)
  expect(result.inner.at).toBe(source.at)
  expect(result.inner.weak).toBe(source.weak)
})

test('a date that is changed and then dropped is how a new one is worked out', () => {
  const source = { at: new Date(5) }
  expect([draft((d) => (d.at = new Date(d.at.setTime(9))))(source), source]).toEqual([
    { at: new Date(9) },
    { at: new Date(5) },
  ])
  expect(() => draft((d) => d.bytes.fill(1) && delete d.bytes)({ bytes: new Uint8Array(1) })).toThrow(
    refusal('copy'),
  )
})

test('a key that is not there reads undefined, and a collection shows no fields', () => {
  const look = (d) => [d.get('none'), Reflect.ownKeys(d), Object.hasOwn(d, 'size')]
  expect(produce(new Map(), look)).toEqual([undefined, [], false])
})

test('adding a member again keeps the changes made to it', () => {
  const member = { n: 1 }
  expect(draft((d) => [...d][0].n++ && d.add(member))(new Set([member]))).toEqual(new Set([{ n: 2 }]))
})

test("a Set subclass's own methods run on the draft", () => {
  class Tags extends Set {
    toggle(tag) {
      return this.delete(tag) || this.add(tag)
    }
  }
  const result = draft((d) => d.toggle('a') && d.toggle(d.constructor === Tags))(new Tags(['a']))
  expect(result).toStrictEqual(new Tags([true]))
})

test("a store's getters are read, and its methods that would change it never run", () => {
  const contents = new Map([['a', 1]])
  class Store extends ForeignMap {
    #title = 'store'
    get title() {
      return this.#title
    }
    reset() {
      contents.clear()
    }
  }
  expect(produce(new Store(contents), (d) => d.title)).toBe('store')
  expect(() => draft((d) => d.reset())(new Store(contents))).toThrow(refusal('Store'))
  expect(contents.size).toBe(1)
})

test('one key that a subclass would hide refuses the whole write', () => {
  class Caseless extends Map {
    has(key) {
      return super.has(key.toLowerCase())
    }
  }
  expect(() => draft((d) => d.set('a', 1).set('B', 2))(new Caseless())).toThrow(refusal('Caseless'))
})

test('a new collection that holds no draft among its entries is left alone', () => {
  const made = Object.assign(new Set([{}, {}]), { owner: undefined })
  const members = made.values()
  members.next()
  const result = draft((d) => (d.made = Object.assign(made, { owner: d.a })))({ a: {} })
  expect(result.made.owner).toBe(result.a)
  expect([...members]).toHaveLength(1)
})
