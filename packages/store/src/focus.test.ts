import { Temporal } from '@js-temporal/polyfill'
import {
  add,
  combine,
  filter,
  json,
  omit,
  partsOf,
  required,
  slice,
  split,
  withDefault,
} from '@refracto/functions'
import { List } from 'immutable'
import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand/vanilla'
import { engines } from '../../../conformance/test/engines.js'
import { focus } from './index.js'

const storeOf = (state) => createStore(() => state)

function listen(store) {
  const calls = []
  store.subscribe((...given) => calls.push(given))
  return calls
}

class Point {
  constructor(x) {
    this.x = x
  }
  read() {
    return this.x
  }
}

class Private {
  unit = 'cm'
  #n
  constructor(n) {
    this.#n = n
  }
  read() {
    return this.#n
  }
}

const hidden = new WeakMap()
class Compiled {
  unit = 'cm'
  constructor(n) {
    hidden.set(this, n)
  }
  read() {
    return hidden.get(this)
  }
}

function cyclic(n) {
  const ring = { n }
  return Object.assign(ring, { left: ring, right: ring })
}

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()
  const first = o.prop('rows').find(({ id }) => id === 1)

  describe('a miss', () => {
    test('is not a focus that is undefined', () => {
      const store = storeOf({ n: {}, list: [undefined] })
      const pears = focus(focus(store, o.prop('n').entry('pear')), withDefault(o, 0))
      const element = focus(focus(store, o.prop('list').at(0)), o.orElse(5))
      expect([pears.getState(), pears.getInitialState(), element.getState()]).toEqual([0, 0, 5])
      pears.setState(add(1))
      element.setState(5)
      expect(store.getState()).toEqual({ n: { pear: 1 }, list: [5] })
    })

    test('is one all the way in, even past a default', () => {
      const store = storeOf({ rows: [] })
      const row = focus(store, first)
      for (const outer of [row, { ...row, setState: (next) => row.setState(next) }]) {
        const n = focus(focus(outer, o.prop('n')), withDefault(o, 0))
        n.setState(1)
        expect([n.getState(), n.getInitialState()]).toEqual([undefined, undefined])
      }
      expect(store.getState()).toBe(store.getInitialState())
    })
  })

  describe('an update', () => {
    test('keeps a write that is made inside it', () => {
      const store = storeOf({ a: 1, b: 0, c: 0 })
      focus(store, o.prop('a')).setState((n) => {
        focus(store, o.prop('b')).setState(1)
        store.setState({ c: 1 })
        return n + 1
      })
      expect(store.getState()).toEqual({ a: 2, b: 1, c: 1 })
    })

    test('does not bring back a row that is removed inside it', () => {
      const store = storeOf({ rows: [{ id: 1 }] })
      focus(store, first).setState((row) => {
        store.setState(first.remove)
        return { ...row, n: 1 }
      })
      expect(store.getState()).toEqual({ rows: [] })
    })

    const sort = (list) => list.sort()
    test.each([
      ['filter', [3, 0, 1], filter(o, Boolean), sort, [1, 0, 3]],
      ['slice', [3, 1, 0], slice(o, 0, 2), sort, [1, 3, 0]],
      ['partsOf', [3, 1], partsOf(o.each()), sort, [1, 3]],
      ['split', 'b,a', split(o, ','), sort, 'a,b'],
      ['pick', { a: 1, b: 1 }, o.pick('a'), (part) => (part.a = 2), { a: 2, b: 1 }],
      ['omit', { a: 1, b: 1 }, omit(o, 'b'), (part) => delete part.a, { b: 1 }],
      ['combine', [3, 1], combine({ all: filter(o, Boolean) }), ({ all }) => all.sort(), [1, 3]],
      ['json', '{"a":{"b":[2,1]}}', json(o), ({ a }) => a.b.sort(), '{"a":{"b":[1,2]}}'],
      ['a Set', [1], o.iso((list) => new Set(list), Array.from), (set) => set.add(2), [1, 2]],
      ['a Date', 0, o.iso((time) => new Date(time), Number), (date) => date.setTime(5), 5],
    ])('may change in place what %s builds', (__, source, built, mutate, expected) => {
      for (const finish of [(value) => value, structuredClone]) {
        const store = storeOf({ source: structuredClone(source) })
        const part = focus(focus(store, o.prop('source')), built)
        const [before, calls] = [part.getState(), listen(part)]
        part.setState((value) => {
          mutate(value)
          return finish(value)
        })
        expect([store.getState().source, store.getInitialState().source]).toEqual([expected, source])
        expect(calls).toEqual([[built.get(expected), built.get(source)]])
        expect(calls[0][1]).toBe(before)
      }
    })

    test.each([
      ['withDefault', (fallback) => withDefault(o.prop('cart'), fallback)],
      ['orElse', (fallback) => o.prop('cart').orElse(fallback)],
    ])("may change %s's fallback in place, which stays as it was", (__, defaulted) => {
      const [store, fallback] = [storeOf({ other: 0 }), { lines: [] }]
      const lines = focus(focus(store, defaulted(fallback)), o.prop('lines'))
      const calls = listen(lines)
      lines.setState((list) => {
        expect(list).toBe(fallback.lines)
        store.setState({ other: 1 })
        list.push('pear')
        return list
      })
      expect([store.getState(), fallback]).toEqual([{ other: 1, cart: { lines: ['pear'] } }, { lines: [] }])
      expect(calls).toEqual([[['pear'], []]])
    })

    test('keeps the digits of long numbers in JSON', () => {
      const [a, b] = ['{"id":9007199254740993,"n":1}', '{"id":9007199254740997,"n":2}']
      const store = storeOf({ text: `[${a},${b}]` })
      const rows = focus(store, json(o.prop('text')))
      rows.setState((list) => list.reverse())
      expect(store.getState().text).toBe(`[${b},${a}]`)
      focus(rows, o.at(1)).setState((row) => ({ ...row, n: 3 }))
      rows.setState((list) => list.slice(1))
      expect(store.getState().text).toBe('[{"id":9007199254740993,"n":3}]')
    })

    test('finds a built element by its identity, and may change one', () => {
      const store = storeOf({ text: '{"rows":[{"n":1},{"n":2}]}' })
      const doc = focus(store, json(o.prop('text')))
      const [row] = doc.getState().rows
      doc.setState(({ rows }) => ({ rows: rows.filter((other) => other !== row) }))
      const calls = listen(doc)
      doc.setState((value) => Object.assign(value.rows[0], { n: 3 }) && value)
      expect(calls).toEqual([[{ rows: [{ n: 3 }] }, { rows: [{ n: 2 }] }]])
      expect(store.getState().text).toBe('{"rows":[{"n":3}]}')
    })

    test('that throws leaves the store and the view as they were', () => {
      const store = storeOf({ text: '[{"n":1}]' })
      const rows = focus(store, json(o.prop('text')))
      const failing = (list) => {
        list.pop().n = 2
        throw new RangeError('no')
      }
      expect(() => rows.setState(failing)).toThrow(RangeError)
      expect([rows.getState(), store.getState()]).toEqual([[{ n: 1 }], { text: '[{"n":1}]' }])
    })

    test('that changes nothing writes nothing, though the step would respell it', () => {
      const store = storeOf({ url: 'HTTPS://example.com' })
      const url = focus(
        store,
        o.prop('url').iso((text) => new URL(text), String),
      )
      url.setState((same) => same)
      url.setState(url.getState())
      expect(store.getState()).toBe(store.getInitialState())
    })
  })

  test.each([
    ['required', required(first).prop('id'), { rows: [] }, { rows: [{ id: 1 }] }],
    ['json', json(o.prop('text')), { text: '{' }, { text: '1' }],
    ['prop', o.prop('user').prop('id'), { user: null }, { user: { id: 1 } }],
  ])('while %s throws, only getState and setState of that part do', (__, part, bad, good) => {
    const store = storeOf(good)
    const focused = focus(store, part)
    const [early, read, others] = [[], [], listen(store)]
    focused.subscribe((value) => early.push(value))
    focused.subscribe(() => {
      read.push('tried')
      read.push(focused.getState())
    })
    store.setState(bad)
    const [late, selected] = [listen(focused), []]
    focused.subscribe(String, (...given) => selected.push(given), { fireImmediately: true })
    for (const use of [focused.getState, () => focused.setState(2)])
      expect(use).toThrow(expect.objectContaining({ code: 'wrong-shape' }))
    store.setState(good)
    expect([early, late, selected, others.length]).toEqual([[], [[1, undefined]], [['1', undefined]], 2])
    expect(read).toEqual(['tried', 'tried', 1])
  })

  test('an unrelated write costs a plain part one reading, and a miss is still told from undefined', () => {
    let reads = 0
    const store = storeOf({ n: 1, list: [undefined] })
    const counted = o.prop('n').when(() => ++reads)
    const [n, element] = [focus(store, counted), focus(store, o.prop('list').at(0))]
    const calls = [listen(n), listen(element)]
    reads = 0
    store.setState({ list: [] })
    expect([reads, calls]).toEqual([1, [[], []]])
    element.setState(() => expect.unreachable())
    store.setState({ list: [undefined] })
    element.setState(() => 2)
    expect(store.getState().list).toEqual([2])
  })

  describe('a built value', () => {
    const visible = [
      ['a URL', (n) => new URL(`https://example.com/${n}`)],
      ['search parameters', (n) => new URLSearchParams({ n })],
      ['a RegExp', (n) => new RegExp(n)],
      ['bytes', (n) => Uint8Array.of(n)],
      ['a Temporal date', (n) => new Temporal.PlainDate(2020, 1, n)],
      ['an instance', (n) => new Point(n)],
    ]
    const unseen = [
      ['a private field', (n) => new Private(n)],
      ['a field in a WeakMap', (n) => new Compiled(n)],
      ['an Immutable list', (n) => List([n])],
      ['a function', (n) => ({ read: () => n })],
      ['a cycle', cyclic],
      ['an Error', (n) => new Error(n)],
    ]

    /** After an unrelated write and after a related one: whether the value is another, and how often it was told. */
    function changesOf(built) {
      const store = storeOf({ n: 1, other: 0 })
      const part = focus(store, built)
      const [before, calls] = [part.getState(), listen(part)]
      return [{ other: 1 }, { n: 2 }].flatMap((patch) => {
        store.setState(patch)
        return [part.getState() !== before, calls.length]
      })
    }

    test.each([...visible, ...unseen])('with %s changes only with what it is made from', (__, make) => {
      expect(changesOf(o.prop('n').getter(make))).toEqual([false, 0, true, 1])
      expect(changesOf(o.pick('n').getter(({ n }) => [make(n)]))).toEqual([false, 0, true, 1])
    })

    test.each(visible)('with %s goes by what it holds', (__, make) => {
      expect(changesOf(o.getter(({ n }) => make(n)))).toEqual([false, 0, true, 1])
    })

    test.each(unseen)('with %s is never stale', (__, make) => {
      const store = storeOf({ n: 1 })
      const part = focus(
        store,
        o.getter(({ n }) => make(n)),
      )
      const calls = listen(part)
      store.setState({ n: 2 })
      expect(calls.length).toBe(1)
      expect(part.getState()).toBe(calls[0][0])
    })

    test('is not parsed again from long text that is the same', () => {
      const store = storeOf({ text: JSON.stringify([Array(1000).fill(0)]), other: 0 })
      let parses = 0
      const parse = (text) => ++parses && JSON.parse(text)
      const list = focus(store, o.prop('text').iso(parse, JSON.stringify).at(0))
      const [calls, before] = [listen(list), parses]
      store.setState({ other: 1 })
      expect([list.getState().length, parses]).toEqual([1000, before])
      list.setState((zeros) => zeros.fill(1))
      expect(calls).toEqual([[Array(1000).fill(1), Array(1000).fill(0)]])
    })
  })

  test('a listener is not told of a change that was undone before its turn', () => {
    const store = storeOf({ list: [1] })
    store.subscribe(({ list }) => list.length > 1 && odd.getState() && odd.setState([1]))
    const odd = focus(store, filter(o.prop('list'), Boolean))
    const [before, calls] = [odd.getState(), listen(odd)]
    odd.setState([1, 3])
    expect(calls).toEqual([])
    expect(odd.getState()).toBe(before)
  })

  test('a wrapper around a focused store sees the writes from inside it', () => {
    const user = focus(storeOf({ user: { n: 1 } }), o.prop('user'))
    const seen = []
    const logged = { ...user, setState: (next) => seen.push(next) && user.setState(next) }
    focus(logged, o.prop('n')).setState(2)
    expect([seen, user.getState()]).toEqual([[{ n: 2 }], { n: 2 }])
  })

  test('stores nest deeper than one optic can go', () => {
    const levels = Array.from({ length: 300 })
    const store = storeOf(levels.reduce((next) => ({ next }), 1))
    levels.reduce((outer) => focus(outer, o.prop('next')), store).setState(add(1))
    expect(levels.reduce(({ next }) => next, store.getState())).toBe(2)
  })

  test('what is no store, optic or listener is refused', () => {
    const store = storeOf({})
    expect(() => focus(o, store)).toThrow(/takes a store first/)
    expect(() => focus(store, 'user')).toThrow(/takes an optic second/)
    expect(() => focus(store, o).subscribe()).toThrow(/takes a listener/)
    expect(() => focus(store, o).subscribe(String, {})).toThrow(/takes a listener/)
  })
})
