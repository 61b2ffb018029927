// A focused store has no state of its own. It is an optic on the outermost store (root.ts), and:
// - it reads what the optic reads there, keeping the same value until what that holds changes (view.ts);
// - it tells a listener when that value is not the one that the listener last had, and React's also when it cannot be read;
// - it runs an update first, and then writes the result into the state as it is by then (update.ts, write.ts).

import { type Lens, type Optic, OpticError, type Optional, type Trait } from '@refracto/core'
import { marked, originOf } from './root.js'
import { subscribe } from './subscribe.js'
import type { Focusable, FocusedStore, Missing, Present, RestOf, ResultOf, Store, Writing } from './types.js'
import { viewOf } from './view.js'
import { write } from './write.js'

/**
 * A store of one part of another. It nests, and works with Zustand's `useStore` and with `useSyncExternalStore`. A
 * focus that a step builds keeps its identity until what it holds changes.
 *
 * @example
 * const name = focus(store, optic<State>().prop('user').prop('name'))
 * name.setState('Ada')
 */
export function focus<S, A, Rest extends unknown[] = [], Result = void, Passes = (...rest: Rest) => Result>(
  store: Store<S> & Writing<Rest, Result, Passes>,
  optic: Lens<NoInfer<S>, A>,
): FocusedStore<A, A, RestOf<Passes>, ResultOf<Passes>>
/** The same, for a part that may be missing. */
export function focus<S, A, Rest extends unknown[] = [], Result = void, Passes = (...rest: Rest) => Result>(
  store: Store<S> & Writing<Rest, Result, Passes>,
  optic: Optional<NoInfer<S>, A>,
): FocusedStore<A, A | undefined, RestOf<Passes>, ResultOf<Passes>>
/** The same, inside a part that may be missing. */
export function focus<S, A, Rest extends unknown[] = [], Result = void>(
  store: FocusedStore<S, S | undefined, Rest, Result>,
  optic: Optional<NoInfer<S>, A>,
): FocusedStore<A, A | undefined, Rest, Result>
/** The same, for an optic that knows only some of the state's fields, as when the state also has actions. */
export function focus<
  Outer,
  State,
  Source,
  A,
  Traits extends Trait,
  Rest extends unknown[],
  Result,
  Passes = (...rest: Rest) => Result,
>(
  store: Outer & Omit<Store<State>, 'setState'> & Writing<Rest, Result, Passes>,
  optic: Optic<Source, A, Traits> & NoInfer<Focusable<Present<Outer, State>, Source, Traits>>,
): FocusedStore<A, A | Missing<Outer, State, Traits>, RestOf<Passes>, ResultOf<Passes>>
export function focus(given: unknown, optic: Optional<unknown, unknown>): unknown {
  const store = given as Store<unknown> | undefined
  if (typeof store?.getState !== 'function' || typeof store.subscribe !== 'function') {
    throw new TypeError('focus takes a store first, with getState, setState and subscribe.')
  }
  if (typeof (optic as Partial<typeof optic> | undefined)?.compose !== 'function') {
    throw new TypeError("focus takes an optic second, such as optic().prop('user').")
  }
  if (/traversal|fold|setter/.test(optic.kind)) {
    throw new OpticError(
      'wrong-kind',
      `A store has one state, but "${optic}" is a ${optic.kind}: use collector.`,
    )
  }
  const origin = originOf(store, optic)
  const view = viewOf(origin.root, origin.optic)
  return marked(
    {
      getState: () => view.now().foci[0],
      getInitialState: () => view.initial().foci[0],
      // As a callback, such as `forEach`'s, it gets further arguments that are not meant for the outer store.
      setState: (next: unknown, replace?: unknown, ...rest: unknown[]) =>
        write(origin, view, next, typeof (replace ?? true) === 'boolean' ? rest : []),
      subscribe: subscribe.bind(undefined, view),
    },
    origin,
  )
}
