// A small Redux Toolkit application, which imports immer as it always has.

import { configureStore, createNextState, createSlice } from '@reduxjs/toolkit'
import { current, produce, setAutoFreeze } from 'immer'
import { version } from 'old-user'
import { produce as ours } from 'refracto/immer'

const { actions, reducer } = createSlice({
  name: 'cart',
  initialState: { rows: [1, 2].map((id) => ({ id, count: 0 })), seen: [] },
  reducers: {
    added(state, { payload }) {
      const row = state.rows.find(({ id }) => id === payload)
      if (row) row.count++
      state.seen.push(current(row).count)
    },
  },
})

export function outcome() {
  const store = configureStore({ reducer })
  setAutoFreeze(false)
  store.dispatch(actions.added(2))
  // Compiled, this asks `refracto/compiled` for the setting.
  const assigned = ours({ n: 0 }, (draft) => void (draft.n = 1))
  return {
    state: store.getState(),
    isOneCopy: createNextState === ours && produce === ours && !Object.isFrozen(assigned),
    version,
  }
}
