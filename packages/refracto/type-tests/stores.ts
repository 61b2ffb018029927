import { add, type Lens, optic, type Optional, path, withDefault } from 'refracto'
import { collector, focus, type FocusedStore, type Store } from 'refracto/store'
import { expectTypeOf } from 'vitest'
import { create, createStore, useStore } from 'zustand'
import { devtools, persist, subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'

interface Row {
  id: number
  title: string
}

interface Data {
  n: number
  mode: 'light' | 'dark'
  rows: Row[]
  counts: Record<string, number>
}

interface Actions {
  reset: () => void
}

declare const data: Data
declare const both: Data & Actions

const root = optic<Data>()
const n = root.prop('n')
const row = root.prop('rows').at(0)
const title = optic<Row>().prop('title')
const store = createStore(() => data)

export function reading() {
  expectTypeOf(focus(store, n)).toEqualTypeOf<FocusedStore<number>>()
  expectTypeOf(focus<Data, number>(store, n)).toEqualTypeOf<FocusedStore<number>>()
  expectTypeOf(focus(store, row)).toEqualTypeOf<FocusedStore<Row, Row | undefined>>()
  expectTypeOf(focus(focus(store, row), title)).toEqualTypeOf<FocusedStore<string, string | undefined>>()
  expectTypeOf(useStore(focus(store, n))).toEqualTypeOf<number>()
  expectTypeOf(useStore(focus(store, row), (value) => value?.id)).toEqualTypeOf<number | undefined>()

  const pears = focus(store, root.prop('counts').entry('pear'))
  expectTypeOf(focus(pears, withDefault(optic<number | undefined>(), 0))).toEqualTypeOf<
    FocusedStore<number>
  >()
  // @ts-expect-error A lens whose value is undefined has not missed.
  focus(pears, optic<number>())
}

export function generic<S, A>(outer: Store<S>, lens: Lens<S, A>, optional: Optional<S, A>) {
  const part: FocusedStore<A> = focus(outer, lens)
  const maybe: FocusedStore<A, A | undefined> = focus(outer, optional)
  const again: Store<A> = part
  return [again, maybe, focus(part, optic<A>())]
}

export function withActions() {
  const wide = create<Data & Actions>()(() => both)
  expectTypeOf(focus(wide, n)).toEqualTypeOf<FocusedStore<number>>()
  expectTypeOf(focus(wide, optic<Data>().prop('n'))).toEqualTypeOf<FocusedStore<number>>()
  expectTypeOf(focus(wide, root.pick('n'))).toEqualTypeOf<FocusedStore<Pick<Data, 'n'>>>()
  expectTypeOf(focus(wide, path(root, 'rows[id=$]', 1))).toEqualTypeOf<FocusedStore<Row, Row | undefined>>()
  expectTypeOf(focus(focus(wide, row), optic<{ id: number }>().prop('id'))).toEqualTypeOf<
    FocusedStore<number, number | undefined>
  >()
  expectTypeOf(useStore(wide, collector(path(root, 'rows*.id')))).toEqualTypeOf<number[]>()

  // @ts-expect-error Replacing the whole would drop the actions.
  focus(wide, root)
  // @ts-expect-error It could write any string.
  focus(wide, optic<{ mode: string }>().prop('mode'))
  // @ts-expect-error The state has no such field.
  focus(wide, optic<Data & { more: 1 }>().prop('more'))
  // @ts-expect-error A traversal is no store.
  focus(wide, path(root, 'rows*'))
  // @ts-expect-error A getter cannot write.
  focus(wide, n.getter(String))
}

export function passingOn() {
  const full = createStore<Data & Actions>()(
    devtools(persist(subscribeWithSelector(immer(() => both)), { name: 'a' })),
  )
  focus(full, n).setState(2, true, 'rename')
  focus(full, optic<Data & Actions>().prop('n')).setState(add(1), undefined, { type: 'add', by: 1 })
  focus(focus(full, row), title).setState('a', false, 'rename')
  focus(focus(full, root.prop('rows')), optic<Row[]>().at(0)).setState({ id: 1, title: '' }, true, 'replace')
  const released: FocusedStore<number> = focus(full, n)
  // @ts-expect-error An action is a name or an object.
  focus(full, n).setState(2, true, 5)
  // @ts-expect-error This store takes no action.
  focus(store, n).setState(2, true, 'rename')
  // @ts-expect-error The part is a number.
  released.setState('2')

  const saving = { ...store, setState: async (_state: Data, _replace: true) => 'saved' }
  type Saved = Promise<string> | void
  expectTypeOf(focus(saving, n).setState(1, true)).toEqualTypeOf<Saved>()
  expectTypeOf(focus(focus(saving, row), title).setState('', true)).toEqualTypeOf<Saved>()
  expectTypeOf(focus(focus(saving, root), n).setState(1, true)).toEqualTypeOf<Saved>()
  void focus(saving, n)
    .setState(1, true)
    ?.then((text) => text.length)
  expectTypeOf(focus(store, n).setState(1)).toEqualTypeOf<void>()
  expectTypeOf(focus(full, n).setState(1)).toEqualTypeOf<void>()
  expectTypeOf(focus(store as Store<Data>, n)).toEqualTypeOf<FocusedStore<number>>()
  data.rows.map(({ id }) => id).forEach(focus(full, n).setState)
}

export function subscribing() {
  const part = focus(store, row)
  part.subscribe((value, previous) => expectTypeOf([value, previous]).toEqualTypeOf<(Row | undefined)[]>())
  part.subscribe(
    (value) => value?.title ?? '',
    (selected, previous) => expectTypeOf([selected, previous]).toEqualTypeOf<string[]>(),
    { equalityFn: (a, b) => a.length === b.length, fireImmediately: true },
  )
  // @ts-expect-error The listener takes what the selector gives.
  part.subscribe(String, (selected: number) => selected)
}

export function results(outer: Store<Data>): (() => void | (() => void))[] {
  expectTypeOf(outer.setState(data, true)).toBeUnknown()
  const saved = createStore(persist(() => data, { name: 'a' }))
  let saving = focus({ ...store, setState: async (_state: Data, _replace: true) => 'saved' }, n)
  expectTypeOf<Parameters<typeof saving.setState>['length']>().toEqualTypeOf<1>()
  expectTypeOf<ReturnType<typeof saving.setState>>().toEqualTypeOf<void>()
  const { setState } = saving
  saving = handwritten
  // As React's effects are typed.
  return [() => focus(outer, n).setState(1), () => focus(saved, n).setState(1), () => setState(1)]
}

export function unlikeOverloads(outer: {
  getState(): Data
  subscribe(listener: () => void): () => void
  setState(some: Partial<Data>): 'merged'
  setState(all: Data, replace: true, name?: string): 'replaced'
}) {
  return focus(outer, n).setState(1, true, 'rename')
}

export const handwritten: FocusedStore<number> = {
  getState: () => 1,
  getInitialState: () => 1,
  setState: (next) => void expectTypeOf(next).not.toBeAny(),
  subscribe(listener) {
    listener(1, 0)
    return focus(store, n).subscribe(listener)
  },
}
