// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value
// Cases that need several things to meet, and that random recipes seldom reach.

import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { libraries, withArrayMethods } from '../test/libraries.js'
import * as ours from './index.js'

const optedIn = await withArrayMethods()
const symbol = Symbol('key')
const hidden = (object, value) => Object.defineProperty(object, 'secret', { value, writable: true })
const frozenIn = (values) => values.map((each) => Object.isFrozen(each))
const coded = (code) => expect.objectContaining({ code })

describe.each(libraries)('%s', (_, { produce, applyPatches, current, isDraft, isDraftable, Immer }) => {
  test('a draft that is moved within a frozen source is frozen, and one that is only read is not', () => {
    const source = Object.freeze({ moved: {}, read: {}, inserted: {}, list: Object.freeze([]) })
    const result = produce(source, (d) => {
      Object.assign(d, { to: d.moved, n: d.read.n, [symbol]: {} })
      d.list.unshift(d.inserted)
    })
    expect(frozenIn([result.to, result.list[0], result.read])).toEqual([true, true, false])
  })

  test('what moves in a frozen array is frozen throughout, from the first move on', () => {
    const source = Object.freeze([[{}], [{}], [{}], [{}]])
    const result = produce(source, (d) => void [d.splice(1, 0, 0), d.splice(4, 0, 0)])
    expect(frozenIn([0, 2, 3, 5].map((index) => result[index][0]))).toEqual([false, true, true, true])
  })

  test('assigning an object twice leaves it itself', () => {
    const made = { n: 1 }
    const result = produce({}, (d) => {
      d.a = made
      d.a = made
      d.a.n++
    })
    expect([result.a === made, made.n]).toEqual([true, 2])
  })

  test("putting an original in its draft's place drops that draft's changes", () => {
    const source = { a: { n: 1 } }
    const result = produce(source, (d) => {
      d.a.n++
      d.a = source.a
    })
    expect(result.a).toBe(source.a)
    const map = new Map([[1, {}]])
    expect(produce(map, (d) => void (d.get(1) && d.set(1, map.get(1))))).not.toBe(map)
  })

  test('a draft that is put where its origin was takes its changes there', () => {
    const shared = { n: 1 }
    const result = produce({ a: shared, b: shared }, (d) => {
      d.b = d.a
      d.a.n++
    })
    expect(result).toEqual({ a: { n: 2 }, b: { n: 2 } })
  })

  test('a part in a non-enumerable field stays there once it has changed, until it is deleted', () => {
    const source = hidden({}, {})
    const result = produce(source, (d) => {
      d.secret.x = 1
      d.secret.y = 'secret' in d
    })
    expect(result).toEqual({ secret: { x: 1, y: true } })
    expect(Reflect.ownKeys(produce(source, (d) => void [(d.secret.x = 1), delete d.secret]))).toEqual([])
    const deletedFirst = produce(source, (d) => {
      const { secret } = d
      d.id = 5
      delete d.secret
      secret.x = 1
    })
    expect(deletedFirst).toEqual({ id: 5 })
  })

  test('an inherited name can be assigned', () => {
    expect(produce({}, (d) => void (d.valueOf = 1))).toEqual({ valueOf: 1 })
    expect(applyPatches({}, [{ op: 'add', path: ['valueOf'], value: 1 }])).toEqual({ valueOf: 1 })
  })

  test('an object whose class is unknown is not drafted', () => {
    expect(isDraftable(Object.create({ constructor: undefined }))).toBe(false)
  })

  test('a plain object of another realm is copied into this one', () => {
    const result = produce(runInNewContext('({ a: 1 })'), (d) => void (d.b = 2))
    expect([result, Object.getPrototypeOf(result) === Object.prototype]).toEqual([{ a: 1, b: 2 }, true])
  })

  test('the copy of a frozen array has no holes', () => {
    const sparse = () => Object.assign([], { 1: 1 })
    const keys = (source) => Object.keys(produce(source, (d) => void d[1]++))
    expect([keys(sparse()), keys(Object.freeze(sparse()))]).toEqual([['1'], ['0', '1']])
  })

  test('a snapshot has the hidden fields of what was assigned', () => {
    produce({}, (d) => {
      d.made = hidden({}, 1)
      expect(current(d).made.secret).toBe(1)
    })
  })

  test('by default, neither hidden fields are copied nor symbols searched', () => {
    expect(new Immer(null).produce(hidden({}, 1), (d) => void (d.n = 1)).secret).toBeUndefined()
    expect(applyPatches({}, [{ op: 'add', path: ['a'], value: hidden({}, 1) }]).a.secret).toBeUndefined()
  })

  test("a Set finds a member's draft only in the Set that it came from", () => {
    const member = { n: 1 }
    const result = produce({ one: new Set([member]), other: new Set() }, (d) => {
      const [drafted] = d.one
      expect(isDraft([...d.other.add(drafted)][0])).toBe(true)
      drafted.n++
    })
    expect([...result.one, ...result.other]).toEqual([{ n: 2 }, { n: 2 }])
  })

  test("patches set and remove a Map's entries", () => {
    const patches = [
      { op: 'remove', path: ['a'] },
      { op: 'replace', path: ['b'], value: 3 },
    ]
    expect([...applyPatches(new Map(Object.entries({ a: 1, b: 2 })), patches)]).toEqual([['b', 3]])
  })

  test('a patch that holds the very member of a Set removes it alone', () => {
    const [one, other] = [{}, {}]
    expect(applyPatches(new Set([one, other]), [{ op: 'remove', path: [0], value: one }]).size).toBe(1)
  })
})

describe.each(libraries)('%s', (_, library) => {
  const { produce, applyPatches, current, original, isDraft, createDraft, finishDraft, immerable } = library
  const added = (value, ...more) => applyPatches({}, [{ op: 'add', path: ['a'], value }, ...more]).a

  describe.each([
    ['a Proxy round a draft', (draft) => new Proxy(draft, {})],
    ['an heir of a draft', (draft) => Object.create(draft)],
  ])('%s', (_, wrap) => {
    test('is a draft', () => {
      const source = { a: {}, map: new Map() }
      produce(source, (d) => {
        expect([d, d.a, d.map].map((each) => isDraft(wrap(each)))).toEqual([true, true, true])
        expect(original(wrap(d.a))).toBe(source.a)
      })
    })

    test('reads back as itself where it was assigned', () => {
      const { b, isItself } = produce({ a: { n: 1 } }, (d) => {
        const wrapped = wrap(d.a)
        d.b = wrapped
        d.isItself = d.b === wrapped
        d.b.n++
      })
      expect([b, isItself]).toEqual([{ n: 2 }, true])
    })

    test("gives way to that draft's result, wherever it is put", () => {
      const { a, b, made, list, set } = produce({ a: { n: 1 }, list: [], set: new Set() }, (d) => {
        Object.assign(d, { b: wrap(d.a), made: [wrap(d.a)] })
        d.list.unshift(wrap(d.a))
        d.set.add(wrap(d.a))
        d.a.n++
      })
      expect([a.n, ...[b, ...made, ...list, ...set].map((each) => each === a)]).toEqual([
        2,
        true,
        true,
        true,
        true,
      ])
    })
  })

  test('a Proxy round a draft may be returned', () => {
    const a = {}
    expect(produce({ a }, (d) => new Proxy(d.a, {}))).toBe(a)
  })

  test('a Proxy round a draft is patched in place, shown by `current`, and finished', () => {
    const wrapped = new Proxy(createDraft({}), {})
    applyPatches(wrapped, [{ op: 'add', path: ['n'], value: 1 }])
    expect([current(wrapped), finishDraft(wrapped)]).toEqual([{ n: 1 }, { n: 1 }])
  })

  test("a patch's value is applied with its symbols, and its mark", () => {
    class Marked {
      [symbol] = 1
    }
    const marked = Object.defineProperty(new Marked(), immerable, { value: true })
    const result = added({ [symbol]: 1, marked, map: new Map([[symbol, 1]]) })
    expect([result, result.marked].map(Object.getOwnPropertySymbols)).toEqual([[symbol], [symbol, immerable]])
    expect(result.map.get(symbol)).toBe(1)
  })

  test("a patch holds an outer recipe's draft with its symbols", () => {
    produce({ a: { n: 1, [symbol]: 1 } }, (outer) => {
      const [, , [undo]] = library.produceWithPatches(outer, (d) => void delete d.a)
      expect(Reflect.ownKeys(undo.value)).toEqual(['n', symbol])
    })
  })

  test('an object that a patch holds twice can be patched in one place', () => {
    const twice = { n: 1 }
    const change = { op: 'replace', path: ['a', 0, 'n'], value: 2 }
    expect(added([twice, twice], change)).toEqual([{ n: 2 }, { n: 1 }])
  })

  test("a patch's path may go through a getter of a marked class", () => {
    class Box {
      [immerable] = true
      held = { n: 1 }
      get content() {
        return this.held
      }
    }
    const source = new Box()
    const result = applyPatches(source, [{ op: 'replace', path: ['content', 'n'], value: 2 }])
    expect([source.held.n, result.held.n]).toEqual([1, 2])
  })

  test('assigning what an instance inherits is no change, unless that is `undefined`', () => {
    const source = Object.create({ [immerable]: true, n: 1, none: undefined })
    expect(produce(source, (d) => void (d.n = 1))).toBe(source)
    expect(Object.keys(produce(source, (d) => void Object.assign(d, { n: 2, none: undefined })))).toEqual([
      'n',
      'none',
    ])
  })

  test("an array's own `slice` does not make its copy", () => {
    const rows = Object.defineProperty([1], 'slice', { value: () => Object.freeze([7]) })
    expect(produce({ rows }, (d) => void d.rows[0]++).rows).toEqual([2])
  })

  test('in a Map, one zero is written over the other', () => {
    expect(produce(new Map([['n', 0]]), (d) => void d.set('n', -0)).get('n')).toBe(-0)
  })

  test('neither zero is written over the other', () => {
    expect(produce([0, -0], (d) => void Object.assign(d, [-0, 0]))).toEqual([0, -0])
  })

  test.each([new Set([1, 2]), new Map(Object.entries({ a: 1, b: 2 }))])(
    'an iterator of %o goes on after a loop has broken off',
    (source) => {
      produce(source, (d) => {
        const values = d.values()
        const [first] = values
        expect([first, ...values]).toEqual([1, 2])
      })
    },
  )

  test.each([new Set(), new Map()])(
    'the revoked draft of %o is still a draft, and gives no iterator',
    (source) => {
      const draft = createDraft(source)
      finishDraft(draft)
      expect([isDraft(draft), original(draft) === source]).toEqual([true, true])
      expect(() => draft.values()).toThrow('revoked')
    },
  )

  test('a subclass of `Immer` can override `finishDraft`', () => {
    class Boxing extends library.Immer {
      finishDraft(draft) {
        return [super.finishDraft(draft)]
      }
    }
    expect(new Boxing().finishDraft(createDraft({ n: 1 }))).toEqual([{ n: 1 }])
  })
})

describe.each(optedIn)('with array methods enabled, %s', (_, { produce }) => {
  test.each([(d) => d.push(d.shift()), (d) => d.unshift(d.pop()), (d) => d.splice(1, 0, ...d.splice(0, 1))])(
    'drafts an element that is moved by %s, and not a new one',
    (move) => {
      const [source, made] = [[{ n: 1 }, { n: 2 }], { n: 3 }]
      const result = produce(source, (d) => {
        move(d)
        d.push(made)
        for (const row of d) row.n *= 10
      })
      expect([source, result].map((rows) => rows.map(({ n }) => n))).toEqual([
        [1, 2],
        [20, 10, 30],
      ])
      expect(result[2]).toBe(made)
    },
  )
})

describe.each([...libraries, ...optedIn])('array methods of %s', (_, { produce, produceWithPatches }) => {
  test('`find` and `filter` visit each element once, and `find` stops', () => {
    produceWithPatches([1, 2, 3], (d) => {
      const seen = []
      d.find((n) => seen.push(n) === 2)
      d.find((n) => !seen.push(n))
      expect(seen).toEqual([1, 2, 1, 2, 3])
    })
  })

  test('`find` and `filter` give drafts while patches are recorded', () => {
    const [result] = produceWithPatches(
      [{ n: 1 }],
      (d) => void [d.find(Boolean).n++, d.filter(Boolean)[0].n++],
    )
    expect(result).toEqual([{ n: 3 }])
  })

  test('the only element can be popped', () => {
    expect(produce([1], (d) => void expect(d.pop()).toBe(1))).toEqual([])
  })

  test('sorting keeps what was assigned itself, and drafts the rest', () => {
    const [source, made] = [[{ n: 3 }, { n: 2 }, { n: 4 }], { n: 1 }]
    const result = produce(source, (d) => {
      d[2].n++
      d.push(made)
      for (const row of d.sort((a, b) => a.n - b.n)) row.n *= 10
    })
    expect([result[0] === made, result.map(({ n }) => n)]).toEqual([true, [10, 20, 30, 50]])
    expect(source).toEqual([{ n: 3 }, { n: 2 }, { n: 4 }])
  })
})

describe('beyond immer', () => {
  const { produce, applyPatches } = ours

  test.each([
    ['overlap', () => produce({ n: 1 }, (d) => d.n++)],
    ['uncopyable', () => produce([], (d) => void (d[symbol] = 1))],
    ['patch', () => applyPatches({}, null)],
  ])('an error has the code %s', (code, call) => {
    expect(call).toThrow(coded(code))
  })

  test.each(['find', 'filter'])('`%s` names what is no function', (name) => {
    expect(() => produce([], (d) => void d[name](7))).toThrow('7 is not a function')
  })

  test('`filter` skips a hole and not `undefined`', () => {
    produce(Object.assign([], { 1: undefined }), (d) => {
      const seen = []
      d.filter((_, index) => seen.push(index))
      expect(seen).toEqual([1])
    })
  })

  test('a mock that answers to any key is no draft', () => {
    const same = new Proxy({}, { get: () => same })
    const fresh = () => new Proxy({}, { get: fresh })
    expect([same, Object.create(same), fresh()].map(ours.isDraft)).toEqual([false, false, false])
  })

  test("a patch's value may have a cycle", () => {
    const value = {}
    value.self = value
    const { a } = applyPatches({}, [{ op: 'add', path: ['a'], value }])
    expect([a === value, a.self === a]).toEqual([false, true])
  })

  test("a subclass's `filter` gives one of its class", () => {
    class Rows extends Array {}
    expect(produce(Rows.of(1), (d) => d.filter(Boolean))).toStrictEqual(Rows.of(1))
  })

  test('a patch may write 100 thousand places beyond the end', () => {
    expect(applyPatches([], [{ op: 'replace', path: [100_000], value: 1 }]).length).toBe(100_001)
  })

  test('a snapshot has no draft of an outer recipe under a symbol', () => {
    produce({ [symbol]: {} }, (outer) => {
      produce(outer, (inner) => {
        inner.n = 1
        expect(ours.isDraft(ours.current(inner)[symbol])).toBe(false)
      })
    })
  })

  test('the shared functions start with neither setting strict', () => {
    const { produce: fresh } = optedIn[0][1]
    const source = hidden({ a: {} }, 1)
    const result = fresh(source, (d) => void (d.made = { [symbol]: d.a }))
    expect([result.secret, result.made[symbol] === source.a]).toEqual([undefined, false])
  })

  test("`isModified` answers for a draft of refracto/draft's", async () => {
    const careful = await import('@refracto/careful')
    careful.produce({ a: { n: 1 }, b: {} }, (d) => {
      d.a.n++
      expect([d.a, d.b].map(ours.isModified)).toEqual([true, false])
    })
  })
})
