import { configureStore, createSlice } from '@reduxjs/toolkit'
import { optic } from '@refracto/closure'
import { add, filter, required } from '@refracto/functions'
import { afterEach, expect, test, vi } from 'vitest'
import { reactive, watch } from 'vue'
import { devtools, persist, subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'
import { shallow } from 'zustand/vanilla/shallow'
import { collector, focus } from './index.js'

const o = optic()
const initial = () => ({ user: { name: 'Ada', age: 36 }, list: [3, 0, 1], rows: [{ id: 1 }] })

afterEach(() => vi.unstubAllGlobals())

/** A store under all four, with what was sent to the developer tools and what was saved. */
function fullStore() {
  const [actions, saved] = [[], []]
  const connection = { init() {}, subscribe() {}, send: ({ type }) => actions.push(type) }
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } })
  const storage = { getItem: () => null, setItem: async (_, { state }) => saved.push(state), removeItem() {} }
  const store = createStore(
    devtools(persist(subscribeWithSelector(immer(initial)), { name: 'test', storage }), { enabled: true }),
  )
  actions.length = 0
  return { store, actions, saved }
}

test("an action's name reaches devtools, and persist's promise comes back, from any depth", async () => {
  const { store, actions, saved } = fullStore()
  const user = focus(store, o.prop('user'))
  const age = focus(user, o.prop('age'))
  await expect(user.setState({ age: 1 }, true, 'replace')).resolves.toBe(1)
  await expect(age.setState(add(1), undefined, { type: 'birthday' })).resolves.toBe(2)
  await expect(age.setState(3, false, 'correct')).resolves.toBe(3)
  expect(age.setState(3, true, 'nothing')).toBeUndefined()
  expect(actions).toEqual(['replace', 'birthday', 'correct'])
  expect(saved.at(-1)).toEqual({ ...initial(), user: { age: 3 } })
})

test("forEach's further arguments are no action", () => {
  const store = createStore(initial)
  const setState = vi.spyOn(store, 'setState')
  Array.of('Grace').forEach(focus(store, o.prop('user').prop('name')).setState)
  expect(setState.mock.calls).toEqual([[store.getState(), true]])
})

test('a subscriber on a required row does not stop persist when the row goes', () => {
  const { store, saved } = fullStore()
  const row = focus(store, required(o.prop('rows').at(0)))
  row.subscribe(() => row.getState())
  store.setState((draft) => void draft.rows.pop())
  expect(saved.at(-1).rows).toEqual([])
  expect(row.getState).toThrow(expect.objectContaining({ code: 'wrong-shape' }))
})

test('a built list is sorted in place, though immer has frozen the state', () => {
  const { store } = fullStore()
  store.setState((draft) => void draft.list.push(2))
  expect(Object.isFrozen(store.getState().list)).toBe(true)
  focus(store, filter(o.prop('list'), Boolean)).setState((list) => list.sort((a, b) => a - b))
  expect(store.getState().list).toEqual([1, 0, 2, 3])
})

test.each([
  ['with', () => fullStore().store],
  ['without', () => createStore(initial)],
])("a selector's listener hears what Zustand's does, %s the middleware", (_, make) => {
  const heard = (user) => {
    const calls = []
    const record = (...given) => calls.push(given)
    const stop = user.subscribe(({ age }) => age, record)
    user.subscribe(({ name }) => [name], record, { equalityFn: shallow, fireImmediately: true })
    user.setState({ name: 'Ada', age: 37 }, true)
    user.setState({ name: 'Grace', age: 37 }, true)
    stop()
    user.setState({ name: 'Grace', age: 38 }, true)
    return calls
  }
  const calls = heard(focus(make(), o.prop('user')))
  expect(calls).toEqual(heard(createStore(subscribeWithSelector(() => initial().user))))
  expect(calls.length).toBe(3)
})

test('a listener that throws when it is fired at once is not left subscribed', () => {
  const age = focus(createStore(initial), o.prop('user').prop('age'))
  const listener = vi.fn<() => void>(() => JSON.parse('{'))
  expect(() => age.subscribe(String, listener, { fireImmediately: true })).toThrow(SyntaxError)
  age.setState(1)
  expect(listener).toHaveBeenCalledOnce()
})

test('a Redux store can be read as it is, and written through an action', () => {
  const { reducer, actions } = createSlice({
    name: 'all',
    initialState: initial(),
    reducers: { replace: (_, { payload }) => payload },
  })
  const redux = configureStore({ reducer })
  const numbers = filter(o.prop('list'), Boolean)
  const [reading, ids] = [focus(redux, numbers), collector(o.prop('rows').each().prop('id'))]
  const [listener, before] = [vi.fn<() => void>(), ids(redux.getState())]
  reading.subscribe(listener)
  expect(() => reading.setState([])).toThrow(/has no setState/)
  const setState = (state) => redux.dispatch(actions.replace(state))
  expect(focus({ ...redux, setState }, numbers).setState((list) => list.sort((a, b) => a - b)).type).toBe(
    'all/replace',
  )
  expect(listener).toHaveBeenCalledExactlyOnceWith([1, 3], [3, 1])
  expect(ids(redux.getState())).toBe(before)
})

test("a store over Vue's reactive, whose state is always one object, is followed", () => {
  const state = reactive(initial())
  const store = {
    getState: () => state,
    setState: (next) => Object.assign(state, next),
    subscribe: (listener) => watch(state, listener, { flush: 'sync' }),
  }
  const [numbers, calls] = [focus(store, filter(o.prop('list'), Boolean)), []]
  numbers.subscribe((list) => calls.push(list))
  state.list.push(2)
  state.user.age++
  numbers.setState([5])
  expect(calls).toEqual([[3, 1, 2], [5]])
})
