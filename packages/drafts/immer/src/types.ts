// oxlint-disable typescript/no-explicit-any -- programs written for immer infer these types through `any`

import type { ImmutableBut } from '@refracto/kernel'
import type { nothing } from './draftable.js'
import type { Patch, PatchListener } from './patches/patch.js'

/** What is never drafted, and so has one type inside a recipe and outside. */
type Atomic = string | number | boolean | Function | Promise<any> | Date | RegExp
type Weak = WeakMap<any, any> | WeakSet<any>

/** What can be given to `createDraft` and `applyPatches`. */
export type Objectish = { [key: string]: any } | any[] | Map<any, any> | Set<any>

/** `T` as a recipe sees it: with nothing `readonly`, at any depth. */
export type Draft<T> = T extends Atomic
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Draft<Key>, Draft<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<Draft<Member>>
      : T extends Weak
        ? T
        : T extends object
          ? WritableDraft<T>
          : T

/** Whether it is an array and no more: not a tuple, and with no fields of its own. */
type IsList<T> = T extends readonly (infer Element)[] ? (Element[] extends T ? true : false) : false

/** The `Draft` of an object, an array or a tuple. */
export type WritableDraft<T> = T extends readonly unknown[]
  ? IsList<T> extends true
    ? Draft<T[number]>[]
    : WritableNonArrayDraft<T>
  : WritableNonArrayDraft<T>

/** It is a type of its own, and infers nothing, so that a field of a generic state keeps its constraint. */
type DraftOfField<Value> = Value extends object ? Draft<Value> : Value

/** The `Draft` of an object or a tuple, field by field. */
export type WritableNonArrayDraft<T> = { -readonly [Key in keyof T]: DraftOfField<T[Key]> }

/** `T` with everything `readonly`, at any depth. */
export type Immutable<T> = ImmutableBut<T, Atomic, Weak>

/** What a recipe may return. `nothing` is for a state that may be `undefined`. */
type Returned<State> = State | void | undefined | (State extends undefined ? typeof nothing : never)

/** A recipe for a `T`. */
export type Producer<T> = (draft: Draft<T>) => Returned<Draft<T>>

/** What a call gives: the state, or with `WithPatches` the state and both lists. */
type Outcome<State, WithPatches> = WithPatches extends true ? readonly [State, Patch[], Patch[]] : State

/** The recipe for a reducer whose type is known from its place. */
type RecipeFor<Reducer> = Reducer extends (state: infer State, ...given: infer Given) => any
  ? ReturnType<Reducer> extends State
    ? (draft: Draft<State>, ...given: Given) => Returned<Draft<State>>
    : never
  : never

type StateOf<Reducer> = Reducer extends (state: infer State, ...given: any[]) => any ? State : never

/** The reducer for a recipe whose draft is annotated. It takes any state that the draft could stand for. */
type ReducerFor<Recipe, WithPatches> = Recipe extends (
  draft: infer Drafted,
  ...given: infer Given
) => infer Result
  ? [Result] extends [Returned<Drafted>]
    ? (state: Immutable<Drafted>, ...given: Given) => Outcome<Drafted, WithPatches>
    : never
  : never

type ReducerFrom<State, Recipe, WithPatches> = Recipe extends (
  draft: Draft<State>,
  ...given: infer Given
) => Returned<State>
  ? (state?: State, ...given: Given) => Outcome<State, WithPatches>
  : never

/** What a manual draft gives in the end. */
export type Finished<Drafted> = Drafted extends Draft<infer State> ? State : never

/** Its members have no names of their own, so a user's declaration file can spell them out. */
export interface Signatures {
  produce: {
    /** The curried form, where its place says what the state is, as in `setState(produce(…))`. */
    <Reducer>(recipe: RecipeFor<Reducer>, initial?: StateOf<Reducer>): Reducer
    /** The curried form, where the draft's annotation says what the state is. */
    <Recipe extends (...given: any[]) => any>(recipe: Recipe): ReducerFor<Recipe, false>
    /** The curried form with a state to start from, which stands in for `undefined`. */
    <State, Given extends any[] = []>(
      recipe: (draft: Draft<State>, ...given: Given) => Returned<State>,
      initial: State,
    ): (state?: State, ...given: Given) => State
    /** The curried form, with the state's type given. Further arguments go on to the recipe. */
    <State, Given extends any[] = []>(
      recipe: (draft: Draft<State>, ...given: Given) => Returned<State>,
    ): (state: State, ...given: Given) => State
    /** Runs the recipe on a draft of `base`. */
    <Base, Drafted = Draft<Base>>(
      base: Base,
      recipe: (draft: Drafted) => Returned<Drafted>,
      listener?: PatchListener,
    ): Base
  }

  produceWithPatches: {
    /** The curried form. */
    <Recipe extends (...given: any[]) => any>(recipe: Recipe): ReducerFor<Recipe, true>
    /** The curried form with the state's type given, and a state to start from. */
    <State, Given extends any[] = []>(
      recipe: (draft: Draft<State>, ...given: Given) => Returned<State>,
      initial: State,
    ): (state?: State, ...given: Given) => Outcome<State, true>
    /** The curried form, with the state's type given. Further arguments go on to the recipe. */
    <State, Given extends any[] = []>(
      recipe: (draft: Draft<State>, ...given: Given) => Returned<State>,
    ): (state: State, ...given: Given) => Outcome<State, true>
    /** The curried form with a state to start from, which stands in for `undefined`. */
    <State, Recipe extends Function>(recipe: Recipe, initial: State): ReducerFrom<State, Recipe, true>
    /** Runs the recipe on a draft of `base`. */
    <Base, Drafted = Draft<Base>>(
      base: Base,
      recipe: (draft: Drafted) => Returned<Drafted>,
      listener?: PatchListener,
    ): Outcome<Base, true>
  }

  finishDraft: <Drafted>(
    draft: Drafted,
    listener?: PatchListener,
  ) => Drafted extends Draft<infer State> ? State : never
}

/**
 * The same value, typed as a draft, so that it can be assigned into one.
 *
 * @example
 * produce(state, (d) => { d.rows = castDraft(frozenRows) })
 */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>
}

/**
 * The same value, typed as `readonly` at any depth.
 *
 * @example
 * const initial = castImmutable({ rows: [1] })
 */
export function castImmutable<T>(value: T): Immutable<T> {
  return value as Immutable<T>
}
