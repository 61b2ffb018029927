// @vitest-environment happy-dom
// Libraries that import immer, bundled as an application is, with `immer` aliased to `refracto/immer`.

import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const { outputFiles, metafile } = buildSync({
  stdin: {
    contents: `
      export * as ours from 'refracto/immer'
      export * as toolkit from '@reduxjs/toolkit'
      export { createApi } from '@reduxjs/toolkit/query'
      export { createStore } from 'zustand/vanilla'
      export { immer as middleware } from 'zustand/middleware/immer'
      export * from 'use-immer'
      export * from 'jotai-immer'
      export * as jotai from 'jotai'`,
    resolveDir: import.meta.dirname,
  },
  alias: { immer: 'refracto/immer' },
  external: ['react'],
  bundle: true,
  format: 'cjs',
  write: false,
  metafile: true,
  logLevel: 'error',
})
const [bundle, require] = [{ exports: {} }, createRequire(import.meta.filename)]
compileFunction(outputFiles[0].text, ['module', 'require'])(bundle, require)
const { ours, toolkit, createApi, createStore, middleware, jotai, ...hooks } = bundle.exports

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const { act, createElement } = require('react')
const { createRoot } = require('react-dom/client')

/** A recipe, which fails unless the draft is ours. */
function increment(draft) {
  expect(ours.isDraft(draft)).toBe(true)
  draft.count.n++
}

const counter = () => ({ count: { n: 0 }, other: {} })

function expectIncremented(after, before) {
  expect([after.count.n, before.count.n, after.other === before.other]).toEqual([1, 0, true])
  expect(Object.isFrozen(after.count)).toBe(true)
}

test('the bundle has nothing of immer', () => {
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('node_modules/immer/'))).toEqual([])
  expect(toolkit.createNextState).toBe(ours.produce)
})

test("Redux Toolkit's slices change their drafts, or return a new state", () => {
  const reducers = { increment, reset: counter, ignore() {}, both: (draft) => draft.count.n++ }
  const { reducer, actions } = toolkit.createSlice({ name: 'counter', initialState: counter(), reducers })
  const { dispatch, getState } = toolkit.configureStore({ reducer })
  const before = getState()
  dispatch(actions.ignore())
  expect(() => dispatch(actions.both())).toThrow('both changed its draft and returned')
  expect(getState()).toBe(before)
  dispatch(actions.increment())
  expectIncremented(getState(), before)
  dispatch(actions.reset())
  expect(getState()).toEqual(counter())
})

test.each([
  [undefined, ['b', 'z', 'd']],
  [(a, b) => a.rank - b.rank, ['d', 'z', 'b']],
])("Redux Toolkit's entity adapters work on drafts and on plain states", (sortComparer, ids) => {
  const adapter = toolkit.createEntityAdapter({ sortComparer })
  const steps = [
    (state) =>
      adapter.addMany(
        state,
        ['a', 'b', 'c'].map((id, rank) => ({ id, rank })),
      ),
    (state) => adapter.upsertOne(state, { id: 'b', rank: 9 }),
    (state) => adapter.updateOne(state, { id: 'c', changes: { id: 'z' } }),
    (state) => adapter.setOne(state, { id: 'd', rank: 1 }),
    (state) => adapter.removeOne(state, 'a'),
  ]
  const { selectAll } = adapter.getSelectors()
  const plain = steps.reduce((state, step) => step(state), adapter.getInitialState())
  const drafted = toolkit.createNextState(adapter.getInitialState(), (draft) => {
    for (const step of steps) step(draft)
    expect(selectAll(draft)).toEqual(selectAll(plain))
  })
  expect(drafted).toEqual(plain)
  expect(selectAll(plain)).toEqual(ids.map((id) => ({ id, rank: { b: 9, z: 2, d: 1 }[id] })))
})

test("RTK Query's optimistic update stays if the server agrees, and is undone if not", async () => {
  const posts = [{ title: 'first' }, { title: 'second' }]
  let shownMeanwhile
  const api = createApi({
    baseQuery: (title) => (title === 'bad' ? { error: 'refused' } : { data: structuredClone(posts) }),
    endpoints: (build) => ({
      posts: build.query({ query: () => 'all' }),
      rename: build.mutation({
        query: (title) => title,
        onQueryStarted(title, { dispatch, queryFulfilled }) {
          const rename = (draft) => void draft.splice(0, 1, { title }, { title: 'new' })
          queryFulfilled.catch(dispatch(api.util.updateQueryData('posts', undefined, rename)).undo)
          shownMeanwhile = titles()
        },
      }),
    }),
  })
  const { dispatch, getState } = toolkit.configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  })
  const titles = () =>
    api.endpoints.posts
      .select()(getState())
      .data.map(({ title }) => title)
  await dispatch(api.endpoints.posts.initiate())

  await dispatch(api.endpoints.rename.initiate('bad'))
  expect([shownMeanwhile, titles()]).toEqual([
    ['bad', 'new', 'second'],
    ['first', 'second'],
  ])
  await dispatch(api.endpoints.rename.initiate('good'))
  expect(titles()).toEqual(['good', 'new', 'second'])
  dispatch(api.util.resetApiState())
})

test("Zustand's middleware", () => {
  const store = createStore(middleware(counter))
  const before = store.getState()
  store.setState(increment)
  expectIncremented(store.getState(), before)
})

test.each([
  ['useImmer', (initial) => hooks.useImmer(initial)],
  ['useImmerReducer', (initial) => hooks.useImmerReducer((draft, recipe) => recipe(draft), initial)],
  ['useImmerAtom', (_, atom) => hooks.useImmerAtom(atom)],
])('%s', (_, useHook) => {
  const before = counter()
  const atom = jotai.atom(before)
  let state, update
  function Counter() {
    ;[state, update] = useHook(before, atom)
  }
  act(() => createRoot(document.createElement('div')).render(createElement(Counter)))
  act(() => update(increment))
  expectIncremented(state, before)
})

test.each([hooks.atomWithImmer, (state) => hooks.withImmer(jotai.atom(state))])(
  "jotai-immer's atom %#",
  (make) => {
    const [store, before] = [jotai.createStore(), counter()]
    const atom = make(before)
    store.set(atom, increment)
    expectIncremented(store.get(atom), before)
  },
)
