import type { Applicative, Apply, TypeLambda } from './functions/applicative.js'

/** A function from a value to its replacement. */
export type Mapper = (value: unknown) => unknown

/** Is shown one focus, and returns `true` to stop the walk. */
export type Visitor = (focus: unknown) => boolean

/** What every step has, whatever its form. */
interface StepBase {
  /** The method that made it: `'prop'`, `'each'`, `'lens'`, … New names may appear; forms will not. */
  readonly name: string
  /** For core alone, and no part of the contract: the step's traits, as a bit mask. */
  readonly traits: number
  /** Its text in a printed path. */
  toString(): string
}

/**
 * A step that stays where it is: `defined`, `when`, `variant` and `orElse`. What the later steps make of its
 * focus is its result, so it has nothing to write.
 */
export interface GuardStep extends StepBase {
  readonly form: 'guard'
  /** The value to go on with, or `MISS`. */
  read(source: unknown, chain: Chain): unknown
}

/** A step to at most one part of its source. */
export interface PartStep extends StepBase {
  readonly form: 'part'
  /** The part, or `MISS`. */
  read(source: unknown, chain: Chain): unknown
  /** A copy of `source` with the part replaced. Call it only after `read` found a part, and if that changed. */
  write(source: unknown, value: unknown, chain: Chain): unknown
  /** For core alone, and no part of the contract: the key that `read` uses, if the step has one. */
  keyIn?(source: unknown): unknown
}

/** A step to any number of parts of its source. */
export interface PartsStep extends StepBase {
  readonly form: 'parts'
  /** Shows the parts to `visit`, in order, until it returns `true`. Returns whether it did. */
  some(source: unknown, visit: (part: unknown, key?: unknown) => boolean, chain: Chain): boolean
  /** `source` with `f` applied to each part, in order: `source` itself if none changed. */
  map(source: unknown, f: (part: unknown, key?: unknown) => unknown, chain: Chain): unknown
}

/** One step of an optic. Steps know what looking up and copying mean; an engine only composes them. */
export type Step = GuardStep | PartStep | PartsStep

/** An optic as an engine sees it. Hand it to the steps, so that their errors can name the path. */
export interface Chain {
  /** The steps, outermost first. */
  readonly steps: readonly Step[]
  /**
   * One object for all optics with the same `prop` keys and the same sorts of step between them, whatever else
   * those steps were given. Its `cache` is the engine's to use.
   */
  readonly shape: { cache?: unknown }
  /** The printed path. */
  toString(): string
}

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
