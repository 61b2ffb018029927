// Libraries whose types import immer's. `immer.test.ts` compiles it with `immer` mapped to `refracto/immer` too.

import {
  createEntityAdapter,
  createNextState,
  createSlice,
  current,
  type Draft,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import type { Patch, WritableDraft } from 'immer'
import { atomWithImmer } from 'jotai-immer'
import { createStore as createAtoms } from 'jotai/vanilla'
import { useImmer } from 'use-immer'
import { expectTypeOf } from 'vitest'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'

interface Row {
  readonly id: string
  readonly tags: readonly string[]
}

declare const row: Row
const adapter = createEntityAdapter<Row>()

export const slice = createSlice({
  name: 'rows',
  initialState: adapter.getInitialState({ last: row }),
  reducers: {
    added: (state, action: PayloadAction<Row>) => adapter.addOne(state, action),
    tagged(state, { payload }: PayloadAction<string>) {
      expectTypeOf(state.last).toEqualTypeOf<WritableDraft<Row>>()
      state.last.tags.push(payload)
      adapter.upsertOne(state, current(state.last))
    },
  },
})

expectTypeOf(createNextState(row, (d: Draft<Row>) => void d.tags.pop())).toEqualTypeOf<Row>()

const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({ row: build.query<Row, void>({ queryFn: () => ({ data: row }) }) }),
})
const update = api.util.updateQueryData('row', undefined, (d) => ({ ...d, id: 'b' }))
expectTypeOf<ReturnType<typeof update>['inversePatches']>().toEqualTypeOf<Patch[]>()

createStore<Row>()(immer(() => row)).setState((d) => void d.tags.pop())
useImmer(row)[1]((d) => void d.tags.pop())
const atom = atomWithImmer({ tags: [''] })
createAtoms().set(atom, (d) => void d.tags.pop())
