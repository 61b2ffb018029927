// A Redux Toolkit application, as its users write one. It is bundled once for each contender: see `variants.ts`.

import { configureStore, createNextState, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import type { Operation } from '../operation.js'
import { labelOf, mergeInto, type Payload, type Row, type State } from './state.js'

type Action = PayloadAction<Payload>

function notify(state: State, id: number): void {
  state.notices.push({ id, text: 'Saved' })
  if (state.notices.length > 3) state.notices.shift()
}

const { reducer, actions } = createSlice({
  name: 'packages',
  initialState: {} as State,
  reducers: {
    flags(state, action: Action) {
      state.isLoading = !state.isLoading
      state.page = action.payload.n
    },
    failed(state, { payload: { id, n } }: Action) {
      state.isLoading = false
      state.error = id
      state.page = n
    },
    labelled(state, action: Action) {
      state.error = labelOf(action.payload.n)
    },
    deep(state, action: Action) {
      state.view.sort.turn = action.payload.n
    },
    aliased(state, { payload }: Action) {
      const { sort } = state.view
      sort.by = payload.id
      sort.turn = payload.n
    },
    entity(state, { payload: { id, n } }: Action) {
      const row = state.entities[id]
      if (row) row.seen = n
    },
    replaced(state, { payload: { id, n } }: Action) {
      delete state.entities[`${id}@${n - 1}`]
      state.entities[`${id}@${n}`] = { id, version: '1.0.0' }
    },
    merged(state, action: Action) {
      mergeInto(state.view, { density: action.payload.n })
    },
    spread(state, action: Action) {
      state.view = { ...state.view, density: action.payload.n }
    },
    helper(state, action: Action) {
      notify(state, action.payload.n)
    },
    returned: (state, action: Action) => ({ ...state, page: action.payload.n }),
    find(state, { payload: { id, n } }: Action) {
      const row = state.rows.find((each) => each.id === id)
      if (row) row.seen = n
    },
    filter(state, { payload: { id, n } }: Action) {
      state.rows = state.rows.filter((row) => row.id !== id)
      state.rows.push({ id, version: '1.0.0', seen: n })
    },
    loop(state, { payload: { id, n } }: Action) {
      for (const row of state.rows) if (row.id === id) row.seen = n
    },
    map(state, { payload: { id, n } }: Action) {
      state.rows = state.rows.map((row) => (row.id === id ? { ...row, seen: n } : row))
    },
    splice(state, { payload: { id, n } }: Action) {
      const index = state.rows.findIndex((row) => row.id === id)
      state.rows.splice(index, 1, { id, version: '1.0.0', seen: n })
    },
  },
})

export type ReducerName = keyof typeof actions

/** Dispatches these actions to a store that holds the source. */
function dispatching(names: readonly ReducerName[], id: string): Operation<State> {
  let store = configureStore({ reducer })
  return (source, n) => {
    if (store.getState() !== source) store = configureStore({ reducer, preloadedState: source })
    for (const name of names) store.dispatch(actions[name]({ id, n }))
    return store.getState()
  }
}

/** An optimistic update of a query's cached rows, and its undo. It gives the row as it was in between. */
function updatingQuery(rows: Row[], index: number): Operation<unknown> {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ rows: build.query<Row[], void>({ queryFn: () => ({ data: rows }) }) }),
  })
  // Its middleware and batching only set timers, which not every runtime here has.
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  })
  store.dispatch(api.util.upsertQueryEntries([{ endpointName: 'rows', arg: undefined, value: rows }]))
  const cached = (): Row[] | undefined => Object.values(store.getState().api.queries)[0]?.data as Row[]
  return (_, n) => {
    const update = store.dispatch(
      api.util.updateQueryData('rows', undefined, (draft) => {
        const row = draft[index] as Row
        row.seen = n
        row.dev = true
      }),
    )
    const between = cached()?.[index]
    update.undo()
    return [between, cached()?.[index]]
  }
}

export const library = { dispatching, updatingQuery }
export const produce: <S>(source: S, recipe: (draft: S) => void) => S = createNextState
