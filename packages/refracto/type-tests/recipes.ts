// A curried recipe takes its state's type from its place, and keeps what is `readonly` in it.

import { useReducer, useState } from 'react'
import { optic } from 'refracto'
import { type Mutable, produce } from 'refracto/draft'
import { expectTypeOf } from 'vitest'
import { createStore } from 'zustand/vanilla'

interface State {
  n: number
  list: readonly number[]
  names: ReadonlyMap<number, string>
}

declare const state: State

export function inReact() {
  const [, setState] = useState(state)
  setState(
    produce((d) => {
      d.n++
    }),
  )
  setState(produce((d) => void d.list.push(1)))
  setState(produce((d) => ({ ...d, n: 1 })))
  setState(
    produce((d: State) => {
      d.n++
    }),
  )
  setState(produce((d: Mutable<State>) => d.names.clear()))
  // @ts-expect-error the wrong element
  setState(produce((d) => void d.list.push('1')))
  // @ts-expect-error no such state
  setState(produce(() => 1))

  const [, setMaybe] = useState<State | undefined>()
  setMaybe(produce((d) => void d?.list.push(1)))

  const [reduced, dispatch] = useReducer(
    produce<State, [number]>((d, n) => void d.list.push(n)),
    state,
  )
  expectTypeOf(reduced).toEqualTypeOf<State>()
  dispatch(1)
}

export function inZustand() {
  const store = createStore<State & { add(): void }>()((set) => ({
    ...state,
    add: () => set(produce((d) => void d.list.push(1))),
  }))
  store.setState(
    produce((d) => {
      d.n++
    }),
  )
  store.setState(
    produce((d: State) => {
      d.n++
    }),
  )
}

export function inOptics() {
  optic<State>().modify(produce((d) => void d.list.push(1)))
  optic<State>()
    .prop('list')
    .modify(
      state,
      produce((d) => void d.push(1)),
    )
  expectTypeOf(
    [state].map(
      produce((d) => {
        d.n++
      }),
    ),
  ).toEqualTypeOf<State[]>()
}

export const reducer: (state: State, n: number) => State = produce((d, n) => void d.list.push(n))

export function withInitial() {
  const inferred = produce((d, n: number) => void d.list.push(n), state)
  expectTypeOf(inferred(state, 1)).toEqualTypeOf<State>()
  const annotated = produce((d: Mutable<State>, n: number) => void d.list.push(n), state)
  expectTypeOf(annotated(state, 1)).toEqualTypeOf<State>()
}

export const generic = <T>(recipe: (draft: Mutable<T>) => void) => [
  optic<T>().modify(produce(recipe)),
  optic<T>().modify(produce((d) => recipe(d))),
  optic<T>().modify(produce<T>(recipe)),
]
