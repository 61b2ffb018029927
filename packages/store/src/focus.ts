import { type Lens, OpticError, type Optional } from '@refracto/core'
import { stabilised } from './stable.js'

/** Marks a focused store, whose state is `undefined` where its part is missing. */
const IS_PART = /* @__PURE__ */ Symbol.for('refracto.focused')

/** A store in Zustand's shape. `setState` must replace the state when its second argument is `true`. */
export interface Store<S> {
  readonly getState: () => S
  readonly setState: NoInfer<(state: S, replace: true) => unknown>
  readonly subscribe: (listener: () => void) => () => void
  readonly getInitialState?: NoInfer<() => S>
}

/** A store of one part of another. Where the part may be missing, `State` has `undefined` too. */
export interface FocusedStore<A, State = A> {
  readonly getState: () => State
  /** The part of the outer store's initial state, or if it has none, of its state when it was focused. */
  readonly getInitialState: () => State
  /** Replaces the part. A function is taken for an update. Where there is no part, it does nothing. */
  readonly setState: (next: A | ((value: A) => A)) => void
  /** The listener is called only when the part has changed. It returns a function that ends that. */
  readonly subscribe: (listener: (value: State, previous: State) => void) => () => void
}

/**
 * A store of one part of another. It nests, and works with Zustand's `useStore` and with `useSyncExternalStore`. A
 * focus that a step builds keeps its identity until what it holds changes.
 *
 * @example
 * const name = focus(store, optic<State>().prop('user').prop('name'))
 * name.setState('Ada')
 */
export function focus<S, A>(store: Store<S>, optic: Lens<NoInfer<S>, A>): FocusedStore<A>
/** The same, for a part that may be missing. */
export function focus<S, A>(store: Store<S>, optic: Optional<NoInfer<S>, A>): FocusedStore<A, A | undefined>
/** The same, inside a part that may be missing. */
export function focus<S, A>(
  store: FocusedStore<S, S | undefined>,
  optic: Optional<NoInfer<S>, A>,
): FocusedStore<A, A | undefined>
export function focus(given: unknown, optic: Optional<unknown, unknown>): FocusedStore<unknown> {
  if (/traversal|fold|setter/.test(optic.kind)) {
    throw new OpticError(
      'wrong-kind',
      `A store has one state, but "${optic}" is a ${optic.kind}: use collector.`,
    )
  }
  const store = given as Store<unknown>
  const isOuterMissing = (state: unknown): boolean => state === undefined && IS_PART in store
  const read = (state: unknown): unknown => (isOuterMissing(state) ? undefined : optic.preview(state))
  const readCurrent = stabilised(read)
  const getState = (): unknown => readCurrent(store.getState())
  const stateAtFirst = store.getInitialState ? undefined : store.getState()
  let initial: [unknown] | undefined

  const focused: FocusedStore<unknown> = {
    getState,
    getInitialState() {
      // While nothing has changed, the two are one value, so that hydration renders once.
      const state = store.getInitialState ? store.getInitialState() : stateAtFirst
      return (initial ??= [Object.is(state, store.getState()) ? getState() : read(state)])[0]
    },
    setState(next) {
      const state = store.getState()
      if (isOuterMissing(state)) return
      const shown = readCurrent(state)
      const changed = optic.modify(state, (built) => {
        const value: unknown = typeof next === 'function' ? next(shown) : next
        return Object.is(value, shown) ? built : value
      })
      if (!Object.is(changed, state))
        store.setState(typeof changed === 'function' ? () => changed : changed, true)
    },
    subscribe(listener) {
      let last = getState()
      return store.subscribe(() => {
        const previous = last
        last = getState()
        if (!Object.is(last, previous)) listener(last, previous)
      })
    },
  }
  return Object.assign(focused, { [IS_PART]: true })
}
