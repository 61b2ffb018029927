import { runInNewContext } from 'node:vm'
import { copyWith } from '@refracto/core'
import { describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { current, draft, isDraft, original, produce } from '../index.js'
import { RecipeSession } from '../session.js'
import { PlainDraft as ArrayDraft } from './plain.js'

const refusal = (words) =>
  expect.objectContaining({ code: 'uncopyable', message: expect.stringContaining(words) })
const sparse = (length, elements) => Object.assign(Array(length), elements)
const seenBy = (look, source) => {
  let seen
  draft((d) => (seen = look(d)))(source)
  return seen
}

test.each([
  [{}, ['[object Object]', '[object Object]']],
  [{ toString: () => 'text', valueOf: () => 1 }, ['text', '1']],
  [{ toString: 1, valueOf: () => 2 }, ['2', '2']],
  [{ toString: () => 'text' }, ['text', 'text']],
  [{ valueOf: () => 3 }, ['[object Object]', '3']],
])('%o turns into text as its data does', (source, texts) => {
  expect(seenBy((d) => [String(d), ''.concat(d + '')], source)).toEqual(texts)
})

test('one that cannot turn into text says so, as its data does', () => {
  expect(() => seenBy(String, { toString: () => ({}), valueOf: null })).toThrow('Cannot convert object')
  expect(seenBy(String, { toString: null, valueOf: () => 1 })).toBe('1')
})

test('a field that is not there is not in the draft', () => {
  for (const source of [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })])
    expect(seenBy((d) => ['a' in d, 'b' in d, delete d.a, 'a' in d], source)).toEqual([
      true,
      false,
      true,
      false,
    ])
})

test('names that objects inherit are hidden only on plain objects', () => {
  class Box {
    n = 1
  }
  const look = (d) => [
    d.constructor,
    'valueOf' in d,
    '__proto__' in d,
    d['__proto__'],
    d[Symbol.toPrimitive] === undefined,
  ]
  expect(seenBy(look, {})).toEqual([undefined, false, false, undefined, false])
  expect(seenBy(look, new Box())).toEqual([Box, true, false, undefined, true])
  expect(seenBy(look, [])).toEqual([Array, true, false, undefined, true])
  expect(seenBy((d) => d['__proto__'].n, JSON.parse('{"__proto__":{"n":1}}'))).toBe(1)
})

test("a store's insides are not handed out", () => {
  expect(seenBy((d) => d['__v_raw'], reactive({}))).toBeUndefined()
})

test('fields are described as they are, and a getter runs only when it is asked', () => {
  const source = Object.defineProperties(
    { list: [1] },
    { lazy: { get: () => ({ n: 1 }), enumerable: true }, hidden: { value: 1 } },
  )
  draft((d) => {
    const { list, lazy, hidden } = Object.getOwnPropertyDescriptors(d)
    expect([isDraft(list.value), list.writable, list.enumerable, list.configurable]).toEqual([
      true,
      true,
      true,
      true,
    ])
    expect([isDraft(lazy.get()), lazy.enumerable, hidden.enumerable]).toEqual([true, true, false])
    expect(Object.getOwnPropertyDescriptor(d.list, 'length')).toMatchObject({ value: 1, configurable: false })
    expect(Object.getOwnPropertyDescriptor(d.list, 0).configurable).toBe(true)
    expect(Object.getOwnPropertyDescriptor(d, 'none')).toBeUndefined()
  })(source)
})

describe('writes that cancel out', () => {
  class Hiding {
    a = 1
    constructor() {
      Object.defineProperty(this, 'hidden', { value: 1, writable: true, configurable: true })
    }
  }
  const hiding = () => Object.defineProperty({ a: 1, b: 2 }, 'hidden', { value: 1 })
  const swapBack = (d) => (d.a++, d.a--)

  test.each([
    [swapBack, hiding()],
    [swapBack, new Hiding()],
    [(d) => delete Object.assign(d, { x: 1 }).x, { a: 1 }],
    [(d) => delete Object.assign(d, { x: 1 }).x, [1]],
    [(d) => d.reverse().reverse(), sparse(3, { 0: 1 })],
    [(d) => d.sort(), [1, 2]],
    [(d) => Object.assign(d, { a: d.a }), { a: {} }],
    [(d) => d.delete(1) && d.add(1), new Set([1])],
    [(d) => d.set('a', 2).set('a', 1), new Map([['a', 1]])],
  ])('%s returns the source', (recipe, source) => {
    expect(draft(recipe)(source)).toBe(source)
  })

  test.each([
    [(d) => d.b++ && swapBack(d), { a: 1, b: 2 }, { a: 1, b: 3 }],
    [(d) => delete d.a && (d.a = 1), { a: 1, b: 2 }, { b: 2, a: 1 }],
    [(d) => (d.a = undefined), {}, { a: undefined }],
    [(d) => (d.valueOf = Reflect.get({}, 'valueOf')), {}, { valueOf: Reflect.get({}, 'valueOf') }],
    [(d) => delete d.hidden && swapBack(d), new Hiding(), { a: 1 }],
    [(d) => (d[0] = undefined), Array(1), [undefined]],
    [(d) => (d.x = undefined), [], Object.assign([], { x: undefined })],
    [(d) => delete Object.assign(d, { x: 1, y: 1 }).y, [], Object.assign([], { x: 1 })],
  ])('%s does not', (recipe, source, result) => {
    const changed = draft(recipe)(source)
    expect(changed).not.toBe(source)
    expect(Object.entries(changed)).toEqual(Object.entries(result))
  })

  test('nor does a change of order in a collection', () => {
    expect([...draft((d) => d.delete(1) && d.add(1))(new Set([1, 2]))]).toEqual([2, 1])
  })
})

test('a class keeps its prototype when it loses a field, and each refusal says why', () => {
  class Cart {
    n = 1
    get count() {
      return this.n
    }
    get failing() {
      throw new RangeError('mine')
    }
  }
  expect(draft((d) => delete d.n)(new Cart())).toBeInstanceOf(Cart)
  expect(() => draft((d) => d.failing)(new Cart())).toThrow(RangeError)
  for (const [recipe, words] of [
    [(d) => delete d.count, 'draft needs a data field count or a [copyWith] method'],
    [(d) => Object.setPrototypeOf(d, null), 'A draft cannot be given another prototype'],
    [(d) => Object.defineProperty(d, 'n', { get: () => 1 }), 'accessors or fixed fields'],
    [Object.freeze, 'frozen'],
  ]) {
    expect(() => draft(recipe)(new Cart())).toThrow(refusal(words))
  }
})

test('a getter that needs #private fields is not read from a source that has since changed', () => {
  class Scaled {
    #factor = 2
    n = 1
    get scaled() {
      return this.n * this.#factor
    }
  }
  expect(seenBy((d) => d.scaled, new Scaled())).toBe(2)
  expect(() => draft((d) => d.n++ && d.scaled)(new Scaled())).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('original(draft)'),
      cause: expect.any(TypeError),
    }),
  )
  const mine = new RangeError('a private field of mine')
  expect(() =>
    draft(() => {
      throw mine
    })({}),
  ).toThrow(RangeError)
})

test('a class that copies itself is not copied in any other way', () => {
  class Sealed {
    #n
    constructor(n) {
      this.#n = n
    }
    get n() {
      return this.#n
    }
    [copyWith](_, n) {
      return new Sealed(n)
    }
  }
  const source = new Sealed(1)
  const result = draft((d) => {
    d.n++
    expect(current(d).n).toBe(2)
    Object.defineProperty(d, 'n', { value: 3 })
    delete d.other
  })(source)
  expect([result.n, Object.keys(result), draft((d) => (d.n = 1))(source) === source]).toEqual([3, [], true])
})

test('a deleted field takes its draft with it', () => {
  expect(
    draft((d) => {
      const { a } = d
      delete d.a
      a.n++
    })({ a: { n: 1 } }),
  ).toStrictEqual({})
})

test('every use of a draft fails once its recipe has ended', () => {
  const kept = seenBy(
    (d) => ({
      d,
      list: d.list,
      shift: d.list.shift.bind(d.list),
      map: d.map,
      weak: d.weak,
      keys: d.map.keys,
    }),
    { list: [1], map: new Map(), weak: new WeakMap() },
  )
  const uses = [
    ({ d }) => 'a' in d,
    ({ d }) => delete d.a,
    ({ d }) => Object.getPrototypeOf(d),
    ({ d }) => Reflect.ownKeys(d),
    ({ d }) => Object.getOwnPropertyDescriptor(d, 'none'),
    ({ d }) => Object.defineProperty(d, 'a', { value: 1 }),
    ({ list }) => list[0],
    ({ list }) => list.push,
    ({ shift }) => shift(),
    ({ map }) => map.size,
    ({ map }) => map.other,
    ({ keys }) => [...keys()],
    ({ weak }) => weak.get,
  ]
  for (const use of uses) expect(() => use(kept)).toThrow('after its recipe ended')
})

describe('an array', () => {
  const rows = (length) => Array.from({ length }, (_, n) => ({ n }))

  test.each([
    (d) => d.fill(d[0], 1, 3)[1].n++,
    (d) => d.copyWithin(0, 2)[0].n++,
    (d) => d.unshift(d[3], 1) && d[0].n++,
    (d) => d.shift().n++ + d[0].n++,
    (d) => d.unshift(1, { held: d[0] }) && d[2].n++,
    (d) => d[1].n++ + d[2].n++ + d.push(d.splice(0, 2)[1].n),
    (d) => (d[1].n += 10) && (d.length = 1) && d.push(5),
    (d) => (d[1].n += 10) && (d[2].n += 10) && (d.length = 2) && d.push({}, {}),
    (d) => delete d[1] && d.sort((a, b) => b.n - a.n)[0].n++,
    (d) =>
      (d[2].n += 10) &&
      d
        .splice(1, 2)
        .map((each) => each.n)
        .concat(d.splice(0, 1, 'x')[0].n)
        .forEach((n) => d.push(n)),
    (d) =>
      d.fill(1, 1, 2) &&
      d.push(d.splice(1, 1)[0], d.includes(1), d.indexOf(d[2]), d.lastIndexOf(d[0], 0), d.includes(d[0], 1)),
    (d) =>
      d.push(
        Reflect.apply(d.indexOf, [5, 6], [6]),
        d.fill(0, 9) === d,
        d.reverse() === d,
        d.sort(() => 0) === d,
      ),
    (d) => (d.note = d[1]) && d[0].n++ + d[2].n++ + d.reverse().note.n++,
  ])('does what a real one does: %s', (recipe) => {
    const [source, real] = [rows(4), rows(4)]
    recipe(real)
    expect([draft(recipe)(source), source]).toStrictEqual([real, rows(4)])
  })

  test.each([
    (d) => d.copyWithin(0, 50),
    (d) => d.fill(0),
    (d) => d.reverse(),
    (d) => d.shift(),
    (d) => d.sort((a, b) => b - a),
    (d) => d.splice(1, 1),
    (d) => d.unshift(0),
  ])('moves many elements without going through its Proxy for each: %s', (recipe) => {
    const numbers = () => Array.from({ length: 100 }, (_, n) => n)
    const [real, set] = [numbers(), vi.spyOn(ArrayDraft.prototype, 'set')]
    recipe(real)
    expect(draft(recipe)(numbers())).toEqual(real)
    expect(set).not.toHaveBeenCalled()
    set.mockRestore()
  })

  test('drafts no element that it only moves', () => {
    const open = vi.spyOn(RecipeSession.prototype, 'open')
    draft((d) => d.reverse().unshift(1))(rows(100))
    expect(open).toHaveBeenCalledOnce()
    open.mockRestore()
  })

  test.each([
    (d) => [d[0].n, d[1].n, d.indexOf(original(d)[2]), d.includes(original(d)[2]), d.indexOf(7)],
    (d) => [d[0].n, d[1].n, d.indexOf(d.chosen), d.includes(d.chosen), d.indexOf(7)],
  ])('finds an element that has not been drafted, among some that have: %s', (look) => {
    const source = rows(3)
    expect(seenBy(look, Object.assign(source, { chosen: source[2] }))).toEqual([0, 1, 2, true, -1])
  })

  test('finds the very object that was pushed', () => {
    const [first, second] = [{}, {}]
    expect(seenBy((d) => d.push(first, second) && d.indexOf(second), [])).toBe(1)
  })

  test('takes its methods from its class, however far up', () => {
    class Base extends Array {
      reverse() {
        return 'mine'
      }
      get first() {
        return this[0]
      }
    }
    class Derived extends Base {}
    const own = Object.assign(Derived.of(1), {
      reverse: () => 'own',
      [Symbol.iterator]: () => expect.unreachable(),
    })
    expect(seenBy((d) => [d.reverse(), d.first, [...d]], own)).toEqual(['mine', 1, [1]])
    const foreign = runInNewContext('[]')
    expect(seenBy((d) => d.constructor, foreign)).toBe(foreign.constructor)
  })

  test('that is long keeps a few drafts apart, and then moves them', () => {
    const result = draft((d) => {
      for (const index of [900, 5, 700]) d[index].n *= -1
      d.shift()
    })(rows(1000))
    expect([result[899].n, result[4].n, result[699].n, result.length]).toEqual([-900, -5, -700, 999])
  })

  test('tells two drafts of one object apart', () => {
    const shared = { n: 1 }
    expect(
      produce([shared, shared], (d) => [
        d.indexOf(d[1]),
        d.includes(d[1]),
        d.lastIndexOf(d[0]),
        d.indexOf({}),
      ]),
    ).toEqual([1, true, 0, -1])
  })

  test('of a subclass runs its overrides on the draft, and keeps a function that it holds', () => {
    class Capped extends Array {
      describe = () => 'capped'
      push(value) {
        return this.length < 2 ? super.push(value) : 0
      }
    }
    const result = draft((d) => d.push(d.describe()) + d.push(3))(Capped.of(1))
    expect([...result]).toEqual([1, 'capped'])
    expect(seenBy((d) => [d.missing, d.toString(), [...d]], [1])).toEqual([undefined, '1', [1]])
  })
})
