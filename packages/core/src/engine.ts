// The contract for engines, which `refracto/engine` publishes. docs/engines.md defines its terms.

import type { Applicative, Apply, TypeLambda } from './applicative.js'
import type { ParameterSort } from './steps/factory.js'
import type { Abilities, AnyOptic, Step } from './steps/step.js'

/** What optics have in common when they differ only in their parameters. It holds nothing of the user's but the names of fields. */
export interface Template {
  /** The steps, outermost first. */
  readonly steps: readonly TemplateStep[]
}

/** A step of a template. `bind` gives the step itself, and the other members serve an engine's shortcuts. */
export interface TemplateStep extends Abilities {
  /** The step, with the parameter that `optic` has for it. */
  readonly bind: (optic: AnyOptic) => Step
  /** What sort of parameter the step takes, if it takes one. */
  readonly parameter?: ParameterSort | undefined
  /** The parameter that `optic` has for the step, which must take one. */
  readonly parameterIn: (optic: AnyOptic) => unknown
  /** The step's key, if the step finds whatever `source[field]` defines, and on a plain object only sets that. */
  readonly field: PropertyKey | undefined
  /** The field that the step compares with its parameter. It is none that every object inherits. */
  readonly compares?: PropertyKey | undefined
  /** Whether `remove` deletes at this step. The later steps then hand it `MISS` for its part. */
  readonly deletes: boolean
  /** The template that ends with this step. Every longer one goes through it, so it is a key for what an engine learns of the step. */
  readonly template: Template
  /** The engine's own program for the steps after this one. */
  readonly programAfter: (operation: Operation) => Program
}

/** What is done at the foci. */
export interface Operation {
  /** `set` and `modify` have the user's argument, and `collect` a `Found`. */
  readonly name: 'first' | 'collect' | 'set' | 'modify' | 'remove'
  /** Whether it only reads. */
  readonly reads: boolean
  /** A write's replacement for a focus. A read gives `MISS` to go on, and anything else as its result. */
  readonly atFocus: (focus: unknown, argument: unknown) => unknown
}

/** The foci that `collect` has found: the first `size` of the list. */
export interface Found {
  values: unknown[]
  size: number
}

/** Runs an operation for one optic. A write gives the new source. A read gives the result that ended it, or `MISS`. */
export type Run = (source: unknown, argument: unknown, optic: AnyOptic) => unknown

/** An operation, ready for every optic of a template. */
export interface Program {
  /** Core looks this up on each call, so an engine may replace it by faster code. */
  run: Run
}

/** A `set` or a `modify` that has its argument, and waits for a source. */
export interface Write {
  readonly optic: AnyOptic
  readonly operation: Operation
  readonly argument: unknown
  /** The write alone, as a function of the source. */
  readonly update: (source: unknown) => unknown
}

/** A write of a batch, less what may differ between calls. */
export interface PlannedWrite {
  readonly template: Template
  readonly operation: Operation
}

/** Applies writes, left to right. An object that a callback has seen must never change. */
export interface BatchProgram {
  /** Core looks this up on each call, too. */
  run: (source: unknown, writes: readonly Write[]) => unknown
}

/** `modify` with effects, which the applicative combines left to right. */
export type TraverseProgram = <F extends TypeLambda>(
  source: unknown,
  f: (focus: unknown) => Apply<F, unknown>,
  optic: AnyOptic,
  applicative: Applicative<F>,
) => Apply<F, unknown>

/** A way of composing steps. Core asks it once for each template and operation, and only for what the optic's kind allows. */
export interface TemplateEngine {
  /** What an optic's `engine` property says. */
  readonly name: string
  /** The program for an operation on a template. */
  program(template: Template, operation: Operation): Program
  /**
   * The program for every batch of two or more writes that follows `plan`. `fuse` gives the one that core would use, unless
   * the plan is too long for that. Without a program, core halves the batch and asks again.
   */
  batch?(plan: readonly PlannedWrite[], fuse: () => BatchProgram | undefined): BatchProgram | undefined
  /** A `traverse` of the engine's own. Without it, core collects the foci and then puts the results back. */
  traverse?(template: Template): TraverseProgram
}
