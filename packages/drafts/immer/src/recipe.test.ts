// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { libraries } from '../test/libraries.js'
import * as ours from './index.js'

const hidden = (object, key, value) => Object.defineProperty(object, key, { value, writable: true })
const symbol = Symbol('key')

describe.each(libraries)('%s', (_, library) => {
  const { produce, produceWithPatches, createDraft, finishDraft, current, original, isDraft, isModified } =
    library
  const { nothing, immerable, Immer, freeze } = library
  const unfrozen = new Immer({ autoFreeze: false })

  describe('a recipe', () => {
    test('copies the way to a change, and shares the rest', () => {
      const source = { a: { b: { n: 1 }, c: {} }, d: [] }
      const result = produce(source, (d) => void d.a.b.n++)
      expect([result, source.a.b.n]).toEqual([{ a: { b: { n: 2 }, c: {} }, d: [] }, 1])
      expect([result.a.c === source.a.c, result.d === source.d]).toEqual([true, true])
    })

    test.each([
      (d) => d.a.n,
      (d) => (d.a.n = 1),
      (d) => (d.nan = Number.NaN),
      (d) => (d.none = undefined),
      (d) => Object.assign(d, { a: d.a }),
      (d) => delete d.missing,
      (d, source) => (d.a = source.a),
      (d, source) => d.a.n && (d.a = source.a),
    ])('gives the source itself after %s', (recipe) => {
      const source = { a: { n: 1 }, nan: Number.NaN, none: undefined }
      expect(produce(source, (d) => void recipe(d, source))).toBe(source)
    })

    test.each([
      [(d) => (d.b = undefined), { a: 1, b: undefined }],
      [(d) => d.a++ && d.a--, { a: 1 }],
      [(d) => delete d.toString, { a: 1 }],
      [(d) => (d[symbol] = 1), { a: 1, [symbol]: 1 }],
      [(d) => (d.word = 1), { a: 1, word: 1 }],
    ])('gives a new object after %s', (recipe, expected) => {
      const source = { a: 1 }
      const result = produce(source, (d) => void recipe(d))
      expect(result).toStrictEqual(expected)
      expect(result).not.toBe(source)
    })

    test('may return a new state, its draft, a part of it, or nothing', () => {
      const source = { a: { n: 1 } }
      for (const value of [null, 0, false, '', []]) expect(produce(source, () => value)).toBe(value)
      expect(produce(source, () => nothing)).toBeUndefined()
      expect(produce(source, (d) => d.a)).toBe(source.a)
      expect(produce(source, (d) => Object.assign(d, { a: 2 }))).toEqual({ a: 2 })
      expect(unfrozen.produce(source, (d) => ({ all: [d] })).all[0]).toBe(source)
      expect(() => produce(source, (d) => d.a.n++)).toThrow(Error)
      expect(() => produce(source, (d) => d.a.n++ && d.a)).toThrow(Error)
    })

    test('runs on a primitive', () => {
      expect([1, null, undefined].map((base) => produce(base, () => {}))).toEqual([1, null, undefined])
      expect([produce(1, (n) => n + 1), produce(1, () => nothing)]).toEqual([2, undefined])
      expect([library, unfrozen].map((on) => Object.isFrozen(on.produce(1, () => [[]])[0]))).toEqual([
        true,
        false,
      ])
      expect(produceWithPatches(1, () => 2)).toEqual([
        2,
        [{ op: 'replace', path: [], value: 2 }],
        [{ op: 'replace', path: [], value: 1 }],
      ])
      expect(produce(Math.abs, (f) => f(-1))).toBe(1)
    })

    test('is curried with further arguments, `this` and an initial state', () => {
      function add(d, ...given) {
        d.push(this?.n, ...given)
      }
      expect(produce(add).call({ n: 1 }, [0], 2, 3)).toEqual([0, 1, 2, 3])
      expect(produce(add, [9])(undefined, 2)).toEqual([9, undefined, 2])
      expect(produce((n) => [n], 9)(null)).toEqual([null])
      expect(produceWithPatches(add)([], 2)[1].map(({ value }) => value)).toEqual([undefined, 2])
    })

    test('hands back what it assigned as it is, and takes the drafts out of it', () => {
      const source = { a: { n: 1 } }
      const made = { list: [], map: new Map(), set: new Set([1]), none: null }
      made.self = made
      const result = unfrozen.produce(source, (d) => {
        d.made = made
        expect(d.made).toBe(made)
        made.list.push(d.a)
        made.map.set(1, d.a).set(2, null)
        made.set.add(d.a).add(2)
        d.a.n++
      })
      expect(result.made).toBe(made)
      expect([made.list[0], made.map.get(1), [...made.set][1]].map((a) => a === result.a)).toEqual([
        true,
        true,
        true,
      ])
    })

    test('does not look into what is frozen, or cannot be drafted', () => {
      const getter = { get: () => expect.unreachable(), enumerable: true }
      const closed = [
        Object.freeze(Object.defineProperty({}, 'a', getter)),
        Object.defineProperty(new Date(), 'a', getter),
      ]
      expect(produce({}, (d) => void (d.closed = closed)).closed.length).toBe(2)
    })

    test('drafts again the part of the source that it put back', () => {
      const source = { a: { n: 1 } }
      const result = produce(source, (d) => {
        d.a = 0
        d.a = source.a
        d.a.n++
      })
      expect([result.a.n, source.a.n]).toEqual([2, 1])
    })

    test('inside another, gives an unfrozen result that holds the outer drafts', () => {
      const result = produce({ a: { b: { n: 1 } } }, (outer) => {
        expect(produce(outer.a, () => {})).toBe(outer.a)
        const inner = produce(outer.a, (d) => void (d.c = 1))
        const apart = produce({}, (d) => void (d.b = outer.a.b))
        expect([Object.isFrozen(inner), Object.isFrozen(apart), isDraft(apart.b)]).toEqual([
          false,
          false,
          true,
        ])
        outer.a.b.n++
        Object.assign(outer, { inner, apart })
      })
      expect(result).toEqual({ a: { b: { n: 2 } }, inner: { b: { n: 2 }, c: 1 }, apart: { b: { n: 2 } } })
      expect(Object.isFrozen(produce({}, () => {}))).toBe(true)
    })

    test('that throws leaves the source, and later recipes, as they were', () => {
      const source = { n: 1 }
      let kept
      expect(() => produce(source, (d) => (kept = d).n++ && d.missing.n)).toThrow(TypeError)
      expect(() => kept.n).toThrow('revoked')
      expect(Object.isFrozen(produce(source, (d) => void (d.m = d.n)))).toBe(true)
    })

    test('that is async gives its promise, and no more', async () => {
      await expect(produce({}, async () => 1)).resolves.toBe(1)
      expect(() => produce({}, async (d) => void (d.n = 1))).toThrow(Error)
    })
  })

  describe('a draft', () => {
    test('reflects as its object does', () => {
      produce(hidden({ a: {}, b: {}, [symbol]: 1 }, 'secret', 2), (d) => {
        expect([Object.keys(d), Reflect.ownKeys(d)]).toEqual([
          ['a', 'b'],
          ['a', 'b', 'secret', symbol],
        ])
        expect(['a' in d, 'z' in d, 'toString' in d, d.secret, d.constructor]).toEqual([
          true,
          false,
          true,
          2,
          Object,
        ])
        expect([Object.getPrototypeOf(d), Object.isFrozen(d), Array.isArray(d)]).toEqual([
          Object.prototype,
          false,
          false,
        ])
        const { a } = d
        d.c = {}
        const fields = Object.getOwnPropertyDescriptors(d)
        expect(fields.c).toEqual({ value: {}, writable: true, enumerable: true, configurable: true })
        expect([fields.a.value === a, isDraft(fields.b.value)]).toEqual([true, false])
        expect(Object.getOwnPropertyDescriptor(d, 'z')).toBeUndefined()
        expect(JSON.stringify(d)).toBe('{"a":{},"b":{},"c":{}}')
      })
    })

    test('keeps an object without a prototype so, and drafts one of another realm', () => {
      const bare = Object.assign(Object.create(null), { f: Math.abs })
      const result = produce(bare, (d) => void (d.n = [d.toString, d.f(-1)]))
      expect([Object.getPrototypeOf(result), result.n]).toEqual([null, [undefined, 1]])
      const foreign = runInNewContext('({ a: { n: 1 }, list: [{ n: 1 }] })')
      const changed = produce(foreign, (d) => void (d.a.n += d.list[0].n++))
      expect([changed, foreign].map((each) => JSON.stringify(each))).toEqual([
        '{"a":{"n":2},"list":[{"n":2}]}',
        '{"a":{"n":1},"list":[{"n":1}]}',
      ])
    })

    test.each([
      (d) => d.n,
      (d) => (d.n = 1),
      (d) => delete d.n,
      (d) => 'n' in d,
      Object.keys,
      Object.getPrototypeOf,
      (d) => Object.getOwnPropertyDescriptor(d, 'n'),
      (d) => isDraft(d),
      (d) => current(d),
      (d) => original(d),
      (d) => produce({}, (other) => void (other.d = d)),
    ])('is revoked when its recipe ends: %s', (use) => {
      class Marked {
        [immerable] = true
      }
      const kept = []
      produce([{}, new Marked()], (d) => void kept.push(d, ...d))
      for (const draft of kept) expect(() => use(draft)).toThrow('revoked')
    })

    test.each([
      (d) => Object.defineProperty(d, 'a', { value: 1 }),
      (d) => Object.setPrototypeOf(d, null),
      (d) => (d.list.name = 1),
      (d) => delete d.list.name,
      (d) => (d.list[symbol] = 1),
    ])('refuses %s', (recipe) => {
      expect(() => produce({ list: [] }, (d) => void recipe(d))).toThrow(Error)
    })

    test('has an original, and knows whether it was written to', () => {
      const source = { a: { n: 1 }, b: {} }
      produce(source, (d) => {
        d.a.n++
        expect([original(d) === source, original(d.a) === source.a]).toEqual([true, true])
        expect([d, d.a, d.b, source, 1].map((each) => isModified(each))).toEqual([
          true,
          true,
          false,
          false,
          false,
        ])
        expect([d, d.b, source, null, 1].map((each) => isDraft(each))).toEqual([
          true,
          true,
          false,
          false,
          false,
        ])
      })
    })

    test('has snapshots, which share what is unchanged and never change', () => {
      const source = {
        a: { n: 1 },
        b: {},
        unread: {},
        set: new Set([{ n: 1 }, {}]),
        map: new Map([[1, { n: 1 }]]),
      }
      const [date, frozen] = [new Date(), Object.freeze({})]
      produce(source, (d) => {
        expect(current(d)).toBe(source)
        const [member] = d.set
        const parts = [d.a, member, d.map.get(1), (d.made = { n: 1, date, frozen, b: d.b, [symbol]: d.a })]
        for (const part of parts) part.n++
        d.set.add({ b: d.b })
        const snapshot = current(d)
        for (const part of parts) part.n++
        const { a, set, map, made, b, unread } = snapshot
        expect([a, [...set][0], map.get(1), made].map(({ n }) => n)).toEqual([2, 2, 2, 2])
        const shared = [b === source.b, made.b === b, [...set][2].b === b, unread === source.unread]
        expect([
          ...shared,
          made.date === date,
          made.frozen === frozen,
          [...set][1] === [...source.set][1],
        ]).not.toContain(false)
        expect(
          [snapshot, a, set, map, made[symbol]].some((each) => isDraft(each) || Object.isFrozen(each)),
        ).toBe(false)
      })
    })
  })

  describe('a class', () => {
    class Clock {
      static [immerable] = true
      time = { hour: 1 }
      get hour() {
        return this.time.hour
      }
      set hour(hour) {
        this.time.hour = hour
      }
      get face() {
        return `${this.hour}:00`
      }
      tick() {
        this.hour++
      }
    }

    test('is drafted if it is marked, in any of the three ways', () => {
      class Unmarked {
        n = 1
      }
      class OnPrototype {
        n = 1
      }
      OnPrototype.prototype[immerable] = true
      const marked = [new Clock(), new OnPrototype(), Object.assign(new Unmarked(), { [immerable]: true })]
      const plain = [{}, Object.create(null), [], new Map(), new Set(), new (class extends Map {})()]
      const others = [
        new Unmarked(),
        new Date(),
        /a/,
        new WeakMap(),
        Promise.resolve(),
        () => {},
        null,
        undefined,
        1,
        'a',
      ]
      expect([...marked, ...plain].filter((each) => !library.isDraftable(each))).toEqual([])
      expect(others.filter((each) => library.isDraftable(each))).toEqual([])
      produce(others, (d) => others.forEach((each, index) => expect(d[index]).toBe(each)))
    })

    test('runs its getters, setters and methods on the draft', () => {
      const source = new (class extends Clock {})()
      const result = produce(source, (d) => {
        d.tick()
        expect([d.face, d instanceof Clock, isDraft(d.time)]).toEqual(['2:00', true, true])
        d.face = '2:00'
      })
      expect([result.hour, source.hour, result.constructor]).toEqual([2, 1, source.constructor])
    })

    test('has its own getters turned into values by a copy', () => {
      const source = {
        n: 1,
        get double() {
          return this.n * 2
        },
      }
      expect(
        Object.getOwnPropertyDescriptor(
          unfrozen.produce(source, (d) => void d.n++),
          'double',
        ),
      ).toEqual({
        value: 2,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    })

    test.each([
      [false, [undefined, undefined]],
      ['class_only', [undefined, 1]],
      [true, [1, 1]],
    ])('keeps hidden fields as a strict copy of %s says', (mode, expected) => {
      const copies = (on) =>
        [{}, new Clock()].map((each) => on.produce(hidden(each, 'secret', 1), (d) => void (d.n = 1)))
      const later = new Immer()
      later.setUseStrictShallowCopy(mode)
      library.setUseStrictShallowCopy(mode)
      const all = [library, later, new Immer({ useStrictShallowCopy: mode })].map(copies)
      library.setUseStrictShallowCopy(false)
      for (const [plain, clock] of all) {
        expect([plain.secret, clock.secret]).toEqual(expected)
        expect([Object.keys(clock), clock instanceof Clock]).toEqual([['time', 'n'], true])
      }
      expect(copies(new Immer())[1].secret).toBeUndefined()
      const twice = (d) => void Object.assign(d, { n: 2, secret: 2 })
      expect(
        new Immer({ useStrictShallowCopy: mode }).produce(hidden({ n: 1 }, 'secret', 1), twice).secret,
      ).toBe(2)
    })
  })

  describe('freezing', () => {
    const frozenIn = (values) => values.map((each) => Object.isFrozen(each))

    test('reaches all of a result, but for what cannot be drafted', () => {
      const source = {
        read: {},
        unread: { deep: [{}] },
        map: new Map([[{}, {}]]),
        set: new Set([{}]),
        date: new Date(),
      }
      const result = produce(source, (d) => void (d.made = [{}, d.read]))
      const { made, read, unread, map, set, date } = result
      expect(
        frozenIn([result, made[0], read, unread.deep[0], map, ...map.values(), set, ...set]),
      ).not.toContain(false)
      expect(frozenIn([source, date, ...map.keys()])).toEqual([false, false, false])
      for (const change of [() => map.set(1, 1), () => map.delete(1), () => set.add(1), () => set.clear()])
        expect(change).toThrow('frozen')
      expect(Object.keys(map)).toEqual([])
    })

    test('leaves the untouched parts of a frozen source as they are', () => {
      const source = Object.freeze({
        unread: {},
        read: {},
        changed: { part: {} },
        map: freeze(new Map([[1, {}]])),
      })
      const result = produce(source, (d) => {
        d.made = { n: d.read.n }
        d.changed.n = 1
        d.map.set(2, {})
      })
      const { made, changed, map, unread, read } = result
      expect(frozenIn([result, made, changed, changed.part, map, map.get(2)])).not.toContain(false)
      expect(frozenIn([unread, read, map.get(1)])).toEqual([false, false, false])
      expect(() => map.clear()).toThrow('frozen')
    })

    test('reaches what is put or moved into a frozen array', () => {
      const source = Object.freeze([{}, {}, {}])
      const result = produce(source, (d) => void d.splice(1, 0, {}))
      expect(frozenIn(result)).toEqual([false, true, true, true])
    })

    test('can be turned off, for one instance or for the shared functions', () => {
      const later = new Immer()
      later.setAutoFreeze(false)
      const freezes = (on) => Object.isFrozen(on.produce({}, (d) => void (d.n = 1)))
      expect([library, later, unfrozen, new Immer({})].map(freezes)).toEqual([true, false, false, true])
      library.setAutoFreeze(false)
      const answers = [library, new Immer()].map(freezes)
      library.setAutoFreeze(true)
      expect(answers).toEqual([false, true])
    })

    test('by `freeze` is shallow unless asked, and stops at drafts and at what is frozen', () => {
      const cycle = { part: {}, stop: Object.freeze({ part: {} }), [symbol]: {} }
      cycle.self = cycle
      expect(freeze(cycle, true)).toBe(cycle)
      expect(
        frozenIn([
          cycle.part,
          cycle.stop.part,
          cycle[symbol],
          freeze([{}]),
          freeze([{}])[0],
          freeze(new Date()),
        ]),
      ).toEqual([true, false, false, true, false, false])
      expect([freeze(null, true), freeze(1)]).toEqual([null, 1])
      expect(produce({ n: 1 }, (d) => void freeze([freeze(d)], true)[0].n++)).toEqual({ n: 2 })
    })
  })

  test('strict iteration finds drafts under symbols', () => {
    const later = new Immer()
    expect(later.shouldUseStrictIteration()).toBe(false)
    later.setUseStrictIteration(true)
    expect(later.shouldUseStrictIteration()).toBe(true)
    const source = { a: {} }
    const finds = (on) =>
      on.produce(source, (d) => void (d.made = { [symbol]: d.a })).made[symbol] === source.a
    library.setUseStrictIteration(true)
    const answers = [library, later, new Immer({ useStrictIteration: true })].map(finds)
    library.setUseStrictIteration(false)
    expect([...answers, finds(library)]).toEqual([true, true, true, false])
  })

  describe.each([library, new Immer()])('a manual draft', (on) => {
    test('stays open beside others, until it is finished', async () => {
      const source = { a: { n: 1 } }
      const [one, other] = [on.createDraft(source), on.createDraft(source)]
      await Promise.resolve(one.a.n++)
      const listener = vi.fn<ours.PatchListener>()
      const result = on.finishDraft(one, listener)
      expect([result, Object.isFrozen(result.a), on.finishDraft(other) === source]).toEqual([
        { a: { n: 2 } },
        true,
        true,
      ])
      expect(listener.mock.calls).toEqual([
        [2, 1].map((value) => [{ op: 'replace', path: ['a', 'n'], value }]),
      ])
      expect(on.applyPatches(result, listener.mock.calls[0][1])).toEqual(source)
      expect(() => one.a).toThrow('revoked')
      expect(() => on.finishDraft(one)).toThrow('revoked')
    })

    test('of a draft starts from how that is now', () => {
      produce({ a: { n: 1 } }, (outer) => {
        outer.a.n++
        const draft = on.createDraft(outer)
        outer.a.n = 9
        draft.a.n++
        const result = on.finishDraft(draft)
        expect([result, Object.isFrozen(result)]).toEqual([{ a: { n: 3 } }, false])
      })
    })
  })

  test.each([
    [() => produce({}), 'A recipe is a function, but found undefined.'],
    [() => produceWithPatches({}, 1), 'A recipe is a function, but found the number 1.'],
    [() => produce({}, () => {}, null), 'A patch listener is a function, but found null.'],
    [() => finishDraft(createDraft({}), 1), 'A patch listener is a function'],
    [() => produce(new Date(), () => {}), 'marked [immerable], but found an object (Date).'],
    [() => createDraft(1), 'but found the number 1.'],
    [() => createDraft(new Date()), 'A draft is made of'],
    [() => finishDraft({}), 'finishDraft needs what createDraft returned, but found an object.'],
    [() => finishDraft(createDraft({ a: {} }).a), 'finishDraft needs'],
    [() => produce({}, (d) => finishDraft(d)), 'finishDraft needs'],
    [() => current({}), 'current needs a draft, but found an object.'],
    [() => original(1), 'original needs a draft'],
    [() => produce({ n: 1 }, (d) => d.n++), 'both changed its draft and returned'],
    [() => produce([], (d) => void (d.name = 1)), 'only elements and length can change, not name.'],
    [() => produce({}, (d) => void Object.defineProperty(d, 'a', {})), 'Object.defineProperty'],
    [() => produce({}, (d) => void Object.setPrototypeOf(d, null)), 'another prototype'],
  ])('%s throws', (call, words) => {
    expect(call).toThrow(library === ours ? words : undefined)
  })

  test('casts give the value itself, and plug-ins nothing', () => {
    expect([library.castDraft(symbol), library.castImmutable(symbol)]).toEqual([symbol, symbol])
    expect([library.enableMapSet(), library.enablePatches()]).toEqual([undefined, undefined])
    expect([nothing, immerable]).toEqual([ours.nothing, ours.immerable])
  })
})

describe('beyond immer', () => {
  const { produce, current } = ours

  test('a curried `produceWithPatches` starts from its initial state, as its type says', () => {
    expect(ours.produceWithPatches((d) => void d.push(2), [1])()[0]).toEqual([1, 2])
  })

  test('`current` keeps cycles, and sees through the drafts of an outer recipe', () => {
    const source = { a: { n: 1 }, b: {} }
    produce(source, (outer) => {
      outer.a.n++
      produce(outer, (inner) => {
        expect(ours.isDraft(current(inner))).toBe(false)
        inner.made = { root: inner }
        inner.made.self = inner.made
        const snapshot = current(inner)
        const { made, a, b } = snapshot
        expect([made.root === snapshot, made.self === made, b === source.b, ours.isDraft(a), a.n]).toEqual([
          true,
          true,
          true,
          false,
          2,
        ])
      })
    })
  })

  test('a recipe on a manual draft leaves its result unfrozen, since that draft may yet change', () => {
    expect(Object.isFrozen(produce(ours.createDraft({}), (d) => void (d.n = 1)))).toBe(false)
  })

  test('`__proto__` is a field where it is an own key, and is refused elsewhere', () => {
    const write = (d) => void (d['__proto__'] = { n: 2 })
    for (const source of [JSON.parse('{"__proto__":1}'), Object.create(null)])
      expect(JSON.stringify(produce(source, write))).toBe('{"__proto__":{"n":2}}')
    expect(() => produce({}, write)).toThrow('another prototype')
  })

  test('a field with only a getter says so', () => {
    class Fixed {
      [ours.immerable] = true
      get n() {
        return 1
      }
    }
    expect(() => produce(new Fixed(), (d) => void (d.n = 2))).toThrow(
      'n cannot be set, since it has only a getter.',
    )
  })

  test('console.log shows a draft as it is now', () => {
    const make = () => ({ list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]), set: new Set([1]) })
    const change = (d) => [d.list[0].n++, d.map.get(1).n++, d.set.add(2)]
    const shown = (d) => [d, d.list, d.map, d.set].map((each) => inspect(each))
    const real = make()
    change(real)
    let kept
    produce(make(), (d) => {
      change((kept = d))
      expect(shown(d)).toEqual(shown(real))
    })
    expect(inspect(kept)).toBe('a draft whose recipe has ended')
  })
})
