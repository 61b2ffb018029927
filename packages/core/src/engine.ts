// The contract for engines, as `refracto/engine` publishes it.

import type { Applicative, Apply, TypeLambda } from './applicative.js'
import type { Chain, Mapper } from './steps/step.js'

/** Is shown one focus, and returns `true` to stop the walk. */
export type Visitor = (focus: unknown) => boolean

/** One update of a batch: `f` applied to the foci of `chain`. */
export interface Edit {
  /** Where it writes. */
  readonly chain: Chain
  /** What it does to each focus. */
  readonly f: Mapper
  /** The update itself, unfused. */
  readonly update: Mapper
}

/**
 * A way of composing steps. Each method turns a chain into a function; core calls it when an optic first needs
 * the operation, and only if the optic's kind allows it. Core derives the optional ones from `some` and `modify`.
 */
export interface Engine {
  /** What an optic's `engine` property says. */
  readonly name: string
  /** Shows the foci to `visit`, in order, until it returns `true`. Returns whether it did. */
  some(chain: Chain): (source: unknown, visit: Visitor) => boolean
  /** Applies `f`, with one argument, to each focus in order. What did not change keeps its identity. */
  modify(chain: Chain): (source: unknown, f: Mapper) => unknown
  /** The first focus, or `MISS`. */
  first?(chain: Chain): (source: unknown) => unknown
  /** All foci, in order. */
  collect?(chain: Chain): (source: unknown) => unknown[]
  /** Replaces each focus by `value`. */
  set?(chain: Chain): (source: unknown, value: unknown) => unknown
  /** Applies two or more edits, left to right. An object that a callback has seen must never change. */
  batch?(edits: readonly Edit[]): Mapper
  /** `modify` with effects, combined left to right. */
  traverse?<F extends TypeLambda>(
    chain: Chain,
    applicative: Applicative<F>,
  ): (source: unknown, f: (focus: unknown) => Apply<F, unknown>) => Apply<F, unknown>
}
