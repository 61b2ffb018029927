// A program written for immer. `immer.test.ts` compiles it against immer too, so what it expects is what immer gives.
// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import { useReducer, useState } from 'react'
import {
  applyPatches,
  castDraft,
  castImmutable,
  createDraft,
  current,
  type Draft,
  enableArrayMethods,
  enableMapSet,
  enablePatches,
  finishDraft,
  freeze,
  Immer,
  immerable,
  type Immutable,
  isDraft,
  isDraftable,
  nothing,
  type Objectish,
  original,
  type Patch,
  type PatchListener,
  produce,
  type Producer,
  produceWithPatches,
  setAutoFreeze,
  setUseStrictIteration,
  setUseStrictShallowCopy,
  type WritableDraft,
} from 'refracto/immer'
import { expectTypeOf } from 'vitest'
import { createStore } from 'zustand/vanilla'

interface Fixed {
  readonly n: number
  readonly list: readonly { readonly id: string }[]
  readonly map: ReadonlyMap<string, { readonly n: number }>
}
type Open = { n: number; list: number[] }
type Lists<State> = readonly [State, Patch[], Patch[]]

declare const fixed: Fixed
declare const open: Open
declare const maybe: Open | undefined
declare const listener: PatchListener

export function directly() {
  expectTypeOf(produce(fixed, (d) => void d.list.push({ id: `${d.n++}` }))).toEqualTypeOf<Fixed>()
  produce(fixed, (d) => void expectTypeOf(d).toEqualTypeOf<WritableDraft<Fixed>>(), listener)
  expectTypeOf(produce(fixed, (d: Draft<Fixed>) => d)).toEqualTypeOf<Fixed>()
  expectTypeOf(produce(fixed, (d: Open) => void d.n++)).toEqualTypeOf<Fixed>()
  expectTypeOf(produce<Fixed>(fixed, (d) => void d.map.clear())).toEqualTypeOf<Fixed>()
  expectTypeOf(produce<Fixed, Open>(fixed, (d) => void d.list.push(1))).toEqualTypeOf<Fixed>()
  expectTypeOf(produce(open, () => ({ n: 1, list: [] }))).toEqualTypeOf<Open>()
  expectTypeOf(produce(maybe, () => nothing)).toEqualTypeOf<Open | undefined>()
  expectTypeOf(produce(open.n, (n) => n + 1)).toEqualTypeOf<number>()
  expectTypeOf(produce([1] as readonly number[], (d) => void d.push(1))).toEqualTypeOf<readonly number[]>()
  produce(JSON.parse(''), () => nothing)
  produce(open as unknown, () => nothing)
  produce(open, (d) => (d.n ? d : undefined))
  // @ts-expect-error it returns no state
  produce(open, (d) => d.n++)
}

export function curried() {
  const annotated = produce((d: Open, by: number) => void (d.n += by))
  expectTypeOf(annotated(open, 1)).toEqualTypeOf<Open>()
  expectTypeOf(annotated).parameters.toEqualTypeOf<[Immutable<Open>, number]>()
  // @ts-expect-error it needs its argument
  annotated(open)
  expectTypeOf(produce((d: Draft<Fixed>) => void d.n++)(fixed)).toEqualTypeOf<WritableDraft<Fixed>>()
  expectTypeOf(produce((d: Fixed) => d)(fixed)).toEqualTypeOf<Fixed>()
  expectTypeOf(
    produce((d: Open, ...all: number[]) => void d.list.push(...all))(open, 1, 2),
  ).toEqualTypeOf<Open>()
  expectTypeOf(produce((d: Open | undefined) => (d?.n ? nothing : d))(open)).toEqualTypeOf<Open | undefined>()
  expectTypeOf([open].map(produce((d: Open, index: number) => void (d.n = index)))).toEqualTypeOf<Open[]>()
  expectTypeOf(produce((d) => void d.n++)(open)).toBeAny()

  expectTypeOf(produce<Fixed>((d) => void d.n++)(fixed)).toEqualTypeOf<Fixed>()
  expectTypeOf(produce<Fixed, [number]>((d, by) => void (d.n += by))).toEqualTypeOf<
    (state: Fixed, by: number) => Fixed
  >()
  expectTypeOf(
    produce<(state: Fixed, by: number) => Fixed>((d, by) => void (d.n += by))(fixed, 1),
  ).toEqualTypeOf<Fixed>()
}

export function curriedWithAStart() {
  expectTypeOf(produce((d) => void d.n++, fixed)()).toEqualTypeOf<Fixed>()
  expectTypeOf(produce((d: Draft<Fixed>) => void d.n++, fixed)(undefined)).toEqualTypeOf<Fixed>()
  expectTypeOf(produce((d: Open, by: number) => void (d.n += by), open)(undefined, 1)).toEqualTypeOf<Open>()
  expectTypeOf(produce((d, by: number) => void (d.n += by), fixed)(fixed, 1)).toEqualTypeOf<Fixed>()
  expectTypeOf(
    produce<Fixed, [number]>((d, by) => void (d.n += by), fixed)(undefined, 1),
  ).toEqualTypeOf<Fixed>()
  expectTypeOf(produce((n: number) => n + 1, 0)(2)).toEqualTypeOf<number>()
  expectTypeOf(produce((d: Open) => void d.n++, { n: 0, list: [] as number[] })(open)).toEqualTypeOf<Open>()
  expectTypeOf(produce((d: Open) => void d.n++, castImmutable(open))(open)).toExtend<Immutable<Open>>()
}

export function typedByItsPlace() {
  const [, setState] = useState(fixed)
  setState(produce((d) => void d.list.push({ id: `${d.n++}` })))
  setState(produce((d: Draft<Fixed>) => void d.n++))
  setState(produce<Fixed>((d) => void d.n++))
  setState((state) => produce(state, (d) => void d.n++))
  // @ts-expect-error there is no such field
  setState(produce((d) => void d.missing++))
  useState(maybe)[1](produce((d) => (d?.n ? nothing : d)))
  expectTypeOf(
    useReducer(
      produce((d: Open, by: number) => void (d.n += by)),
      open,
    )[0].n,
  ).toEqualTypeOf<number>()
  createStore<Open>(() => open).setState(produce((d: Open) => void d.n++))
  createStore<Open>(() => open).setState(produce<Open>((d) => void d.n++))
  const reducer: (state: Fixed, by: number) => Fixed = produce((d, by) => void (d.n += by))
  const started: (state: Fixed | undefined, by: number) => Fixed = produce(
    (d: Draft<Fixed>, by: number) => void (d.n += by),
    fixed,
  )
  return [reducer, started]
}

export function generic<T extends { n: number }, Any>(
  state: T,
  any: Any,
  recipe: Producer<Any>,
  change: (d: Draft<Any>) => void,
) {
  const all: [T, Any, Any] = [produce(state, (d) => void d.n), produce(any, recipe), produce(any, change)]
  const patched: Any = produceWithPatches(any, change)[0]
  const update: (state: Any) => Any = produce<Any>(change)
  const holder = produce({ list: [any] }, (d) => void d.list.push(castDraft(any)))
  produce(any, (d) => void ([current(d), original(d)] satisfies Any[]))
  return [all, patched, update, holder, produce(change, any)(any) satisfies Any]
}

export function withPatches() {
  expectTypeOf(produceWithPatches(fixed, (d) => void d.n++, listener)).toEqualTypeOf<Lists<Fixed>>()
  expectTypeOf(produceWithPatches<Fixed>(fixed, (d) => void d.n++)).toEqualTypeOf<Lists<Fixed>>()
  expectTypeOf(produceWithPatches(maybe, () => nothing)).toEqualTypeOf<Lists<Open | undefined>>()
  expectTypeOf(produceWithPatches((d: Open, by: number) => void (d.n += by))(open, 1)).toEqualTypeOf<
    Lists<Open>
  >()
  expectTypeOf(produceWithPatches((d: Open) => void d.n++, open)()).toEqualTypeOf<Lists<Open>>()
  expectTypeOf(
    applyPatches(fixed, [{ op: 'remove', path: ['list', 0] }] as readonly Patch[]),
  ).toEqualTypeOf<Fixed>()
  expectTypeOf(applyPatches(new Set([1]), [])).toEqualTypeOf<Set<number>>()
  // @ts-expect-error a number has no parts
  applyPatches(1, [])
}

export function manually<T extends Objectish>(state: T) {
  const draft = createDraft(open)
  expectTypeOf(createDraft(fixed)).toEqualTypeOf<WritableDraft<Fixed>>()
  expectTypeOf(finishDraft(draft, listener)).toEqualTypeOf<Open>()
  expectTypeOf(finishDraft(createDraft(fixed))).toExtend<Fixed>()
  expectTypeOf(finishDraft(createDraft([1]))).toEqualTypeOf<number[]>()
  expectTypeOf(finishDraft<Draft<Open>>(draft)).toEqualTypeOf<Open>()
  expectTypeOf([current(createDraft(fixed)), original(createDraft(fixed))]).toEqualTypeOf<Fixed[]>()
  expectTypeOf([current<Fixed>(castDraft(fixed)), freeze(fixed, true)]).toEqualTypeOf<Fixed[]>()
  expectTypeOf([isDraft(1), isDraftable(null)]).toEqualTypeOf<boolean[]>()
  return finishDraft(createDraft(state))
}

export function withSettings() {
  const own = new Immer({ autoFreeze: false, useStrictShallowCopy: 'class_only', useStrictIteration: true })
  expectTypeOf(own.produce).toEqualTypeOf(produce)
  expectTypeOf(new Immer().produceWithPatches).toEqualTypeOf(produceWithPatches)
  expectTypeOf(own.applyPatches(own.finishDraft(own.createDraft(open)), [])).toEqualTypeOf<Open>()
  for (const set of [setAutoFreeze, setUseStrictIteration, setUseStrictShallowCopy]) set(true)
  for (const enable of [enableArrayMethods, enableMapSet, enablePatches]) enable()
}

export class Clock {
  static [immerable] = true;
  [immerable] = true
  readonly hour: number = 0
  tick(): Clock {
    return produce(this, (d) => void d.hour++)
  }
}
