import type { Trait, WrongKind } from '@refracto/core'

/** A store in Zustand's shape. `setState` must replace the state when its second argument is `true`. */
export interface Store<S> {
  readonly getState: () => S
  readonly setState: NoInfer<(state: S, replace: true) => unknown>
  readonly subscribe: (listener: () => void) => () => void
  readonly getInitialState?: NoInfer<() => S>
}

/**
 * A store of one part of another. Where the part may be missing, `State` has `undefined` too. `Rest` and `Result` are
 * what the outer store's `setState` takes after `replace`, and what it returns.
 */
export interface FocusedStore<A, State = A, Rest extends unknown[] = [], Result = void> {
  /** The part. It throws what the optic throws, as `required` does where it misses. */
  readonly getState: () => State
  /** The part of the outer store's initial state, or if it has none, of its state when it was focused. */
  readonly getInitialState: () => State
  readonly setState: {
    /**
     * Replaces the part, whatever `replace` is. The rest, such as an action's name, goes to the outer store, whose
     * result is returned. If nothing changes, that store is not called.
     */
    (next: A | ((value: A) => A), replace: boolean | undefined, ...rest: Rest): Result
    /** Replaces the part. A function is taken for an update. Where there is no part, it does nothing. */
    // It is last, since that is the overload which a wrapper such as `debounce` takes its type from.
    (next: A | ((value: A) => A)): void
  }
  /** For the compiler only: there is no such property at run time. */
  readonly '~passes'?: (...rest: Rest) => Result
  readonly subscribe: {
    /** The listener is called only when what the selector takes from the part has changed. */
    <Selected>(
      selector: (value: State) => Selected,
      listener: (selected: Selected, previous: Selected) => void,
      options?: {
        readonly equalityFn?: (previous: Selected, selected: Selected) => boolean
        readonly fireImmediately?: boolean
      },
    ): () => void
    /** The listener is called only when the part has changed. It returns a function that ends that. */
    // Only overloads with the same type parameters give a type to the listener of a handwritten `subscribe`.
    // oxlint-disable-next-line typescript/no-unnecessary-type-parameters
    <_Selected>(listener: (value: State, previous: State) => void): () => void
  }
}

/**
 * Finds what a store's `setState` takes after `replace`, and what it returns. A focused store's last overload does
 * not show those, so it has them apart, as `Passes`.
 */
export interface Writing<Rest extends unknown[], Result, Passes> {
  readonly setState: (state: never, replace: true, ...rest: Rest) => Result
  readonly '~passes'?: Passes
}

export type RestOf<Passes> = Passes extends (...rest: infer Rest) => unknown ? Rest : []

/** A write that changes nothing has no result. One that is `unknown` is `void`. */
export type ResultOf<Passes> = Passes extends (...rest: never) => infer Result
  ? unknown extends Result
    ? void
    : Result | void
  : void

/** What a store holds when it is there: one that cannot be given `undefined` reads that only where it has missed. */
export type Present<Outer, State> = Outer extends Store<State> ? State : Exclude<State, undefined>

/** `undefined`, if the store or the optic may miss. */
export type Missing<Outer, State, Traits> =
  | (Outer extends Store<State> ? never : undefined)
  | ('may-miss' extends Traits ? undefined : never)

/** `unknown` if an optic on `Source` can make a store of a part of `State`, and otherwise what to do about it. */
export type Focusable<State, Source, Traits extends Trait> = 'many' extends Traits
  ? WrongKind<'a store has one focus: use collector(optic) to read many, or partsOf(optic)'>
  : 'read-only' extends Traits
    ? WrongKind<'a store writes, and this optic only reads: use it as a selector, or in collector(optic)'>
    : [State, Source] extends [Source, State]
      ? unknown
      : [State, Source] extends [Source, Pick<State, keyof Source & keyof State>]
        ? 'part' extends Traits
          ? unknown
          : WrongKind<'a write would drop the rest of the state: pick the fields'>
        : WrongKind<'the optic is for another type: start it with optic<State>()'>
