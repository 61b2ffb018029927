/** A function from a value to its replacement. */
export type Mapper = (value: unknown) => unknown

/** What an engine may know of a step before it meets data. */
export interface Abilities {
  /** Which methods the step has. */
  readonly form: 'guard' | 'part' | 'parts'
  /** The method that made it: `'prop'`, `'each'`, `'lens'`, … New names may appear; forms will not. */
  readonly name: string
  /** The step's traits, as a bit mask. */
  readonly traits: number
  /** Whether it deletes a part that is replaced by `MISS`. */
  readonly removes?: boolean | undefined
  /** Its key, if it is a step to a field. */
  readonly field?: PropertyKey | undefined
  /** Whether it takes those of an array's elements that pass a test: all of them, or if it is not for many, the first. */
  readonly elements?: boolean | undefined
  /** What a guard that only looks for `null` and `undefined` does about them. */
  readonly onMissing?: 'miss' | 'build' | undefined
}

interface StepBase extends Abilities {
  /** How many levels of its focus it makes anew on each walk. It is no part of the published contract. */
  readonly builds?: number
  /** Which of the user's code a read runs: none, or only a test that chooses its parts. It is no part of the published contract. */
  readonly callback?: 'none' | 'test'
  /** Whether a part may lie inside another. It is no part of the published contract. */
  readonly nests?: boolean
  /** For a step that is made of other optics: `remove` for a whole optic that has it. It is no part of the published contract. */
  readonly removeWith?: (optic: AnyOptic) => { run: Mapper } | undefined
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
  read(source: unknown, optic: AnyOptic): unknown
}

/** A step to at most one part of its source. */
export interface PartStep extends StepBase {
  readonly form: 'part'
  /** The part, or `MISS`. */
  read(source: unknown, optic: AnyOptic): unknown
  /** A copy of `source` with the part replaced. Call it only after `read` found a part, and if that changed. */
  write(source: unknown, value: unknown, optic: AnyOptic): unknown
  /** The key that `read` uses, if the step has one. It is no part of the published contract. */
  keyIn?(source: unknown): unknown
}

/** A step to any number of parts of its source. */
export interface PartsStep extends StepBase {
  readonly form: 'parts'
  /** Shows the parts to `visit`, in order, until it returns `true`. Returns whether it did. */
  some(source: unknown, visit: (part: unknown, key?: unknown) => boolean, optic: AnyOptic): boolean
  /** `source` with `f` applied to each part, in order: `source` itself if none changed. */
  map(source: unknown, f: (part: unknown, key?: unknown) => unknown, optic: AnyOptic): unknown
  /** An iso's source for a focus. It is no part of the published contract. */
  build?(focus: unknown, optic: AnyOptic): unknown
}

/** One step of an optic. Steps know what looking up and copying mean; an engine only composes them. */
export type Step = GuardStep | PartStep | PartsStep

/** An optic as engines and steps see it. Hand it to the steps, so that their errors can name the path. */
export interface AnyOptic {
  /** The steps, outermost first. */
  readonly steps: readonly Step[]
  /** The printed path. */
  toString(): string
}
