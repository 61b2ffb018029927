import type { Shapes, Spread } from '../data/spread.js'

/** A function from a value to its replacement. */
export type Mapper = (value: unknown) => unknown

/** What every step has, whatever its form. The members for core alone say what the step can do. */
interface StepBase {
  /** The method that made it: `'prop'`, `'each'`, `'lens'`, … New names may appear; forms will not. */
  readonly name: string
  /** For core alone, and no part of the contract: the step's traits, as a bit mask. */
  readonly traits: number
  /** For core alone. A step that holds nothing of the user's, but for a field's name, is the same as any with this. */
  readonly identity?: unknown
  /** For core alone: whether it deletes a part that is replaced by `MISS`. */
  readonly removes?: boolean
  /** For core alone: the keys that it touches, if its focus is made of several. A step into one has `keyIn`. */
  readonly keys?: readonly unknown[]
  /** For core alone: its key, if it finds whatever `source[field]` defines, and on a plain object only sets that. */
  readonly field?: PropertyKey | undefined
  /** For core alone: the shapes of object that a step with a `field` has copied so far. */
  readonly shapes?: Shapes
  /** For core alone: whether it is an `ElementsStep`. */
  readonly elements?: boolean
  /** For core alone: what a guard that only looks for `null` and `undefined` does about them. */
  readonly onMissing?: 'miss' | 'build'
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
  /**
   * A copy of `source` with the part replaced. Call it only after `read` found a part, and if that changed.
   * `spread` is for core alone.
   */
  write(source: unknown, value: unknown, chain: Chain, spread?: Spread): unknown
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

/** On an array, it takes the elements that pass its test. If it is not for many, it takes the first, and shows no index. */
export interface ElementsStep extends PartsStep {
  readonly test?: ((element: unknown, key?: unknown) => unknown) | undefined
}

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
