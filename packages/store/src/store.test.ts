import { combine, entries, filter, json } from '@refracto/functions'
import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand/vanilla'
import { engines } from '../../../conformance/test/engines.js'
import { collector, focus } from './index.js'

const initial = () => ({
  user: { name: 'Ada', age: 36 },
  rows: [
    { id: 1, n: 1 },
    { id: 2, n: 2 },
  ],
  text: '{"a":[1]}',
  other: 0,
})

function listen(store) {
  const calls = []
  store.subscribe((...given) => calls.push(given))
  return calls
}

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()
  const second = o.prop('rows').find(({ id }) => id === 2)

  test('a focused store nests, and tells only of its own changes', () => {
    const store = createStore(initial)
    const name = focus(focus(store, o.prop('user')), o.prop('name'))
    const [calls, outer] = [listen(name), listen(store)]
    store.setState({ other: 1 })
    name.setState('Ada')
    name.setState((old) => `${old} L`)
    expect([calls, outer.length]).toEqual([[['Ada L', 'Ada']], 2])
    expect([name.getState(), name.getInitialState(), store.getState().user.age]).toEqual(['Ada L', 'Ada', 36])
  })

  test('a removed key stays removed, and an ended subscription is told nothing', () => {
    const store = createStore(initial)
    const whole = focus(store, o)
    whole.subscribe(() => expect.unreachable())()
    whole.setState(o.at('other').remove)
    expect(Object.keys(store.getState())).toEqual(['user', 'rows', 'text'])
  })

  test('where the part is missing, the state is undefined, and a write does nothing', () => {
    const store = createStore(initial)
    const row = focus(store, second)
    const n = focus(row, o.prop('n'))
    const calls = listen(n)
    store.setState(second.remove)
    const state = store.getState()
    row.setState({ id: 2 })
    n.setState(() => expect.unreachable())
    expect([row.getState(), calls]).toEqual([undefined, [[undefined, 2]]])
    expect(store.getState()).toBe(state)
  })

  test.each([
    ['pick', o.pick('user', 'text')],
    ['combine', combine({ name: o.prop('user').pick('name'), rows: filter(o.prop('rows'), Boolean) })],
    ['json', json(o.prop('text'))],
    ['a getter', o.getter(({ text }) => [new Map([[text, new Set([text])]]), new Date(text.length)])],
  ])('what %s builds keeps its identity until what it holds changes', (__, built) => {
    const store = createStore(initial)
    const part = focus(store, built)
    const [first, calls] = [part.getState(), listen(part)]
    expect(part.getInitialState()).toBe(first)
    store.setState({ other: 1 })
    expect(part.getState()).toBe(first)
    store.setState({ text: '{"a":[2]}', rows: [] })
    expect(calls).toEqual([[built.get(store.getState()), first]])
    expect(part.getState()).toBe(calls[0][0])
  })

  test("an equal copy of the source's own object is a change", () => {
    const store = createStore(initial)
    const [user, picked] = [focus(store, o.prop('user')), focus(store, o.pick('user'))]
    const calls = [listen(user), listen(picked)]
    user.setState((old) => ({ ...old }))
    expect(calls.map(({ length }) => length)).toEqual([1, 1])
    expect(picked.getState().user).toBe(store.getState().user)
  })

  test('a store with no initial state starts from the state that it has', () => {
    const { getState, setState, subscribe } = createStore(initial)
    const other = focus({ getState, setState, subscribe }, o.prop('other'))
    other.setState(1)
    expect([other.getState(), other.getInitialState()]).toEqual([1, 0])
  })

  test('a collector returns the same array until a focus changes', () => {
    const state = initial()
    for (const all of [o.prop('rows').each().prop('n'), entries(o.prop('rows').each())]) {
      const select = collector(all)
      const first = select(state)
      expect(select({ ...state, rows: structuredClone(state.rows) })).toBe(first)
      const changed = second.prop('n').set(state, 5)
      expect(select(changed)).toEqual(all.collect(changed))
      expect(select({ rows: [] })).toEqual([])
    }
  })

  test('a collector that serves several sources in turn gives each the same array again', () => {
    const [select, { rows }] = [collector(o.each()), initial()]
    const first = rows.map(select)
    expect(first).toEqual([
      [1, 1],
      [2, 2],
    ])
    expect(rows.map((row, index) => select(row) === first[index])).toEqual([true, true])
    expect([1, null].map(collector(o))).toEqual([[1], [null]])
  })

  test('a traversal is no store', () => {
    expect(() => focus(createStore(initial), o.each())).toThrow(
      expect.objectContaining({ code: 'wrong-kind' }),
    )
  })
})
