import type { Runner } from './define-engine.js'
import type { Step } from './engine.js'
import type { OpticObject } from './optic.js'

/**
 * What optics have in common when they differ only in the values and functions given to their steps. Shapes form
 * a tree, whose edges are `prop` keys and sorts of step.
 */
export class Shape {
  readonly children = new Map<unknown, Shape>()
  /** The engine's. */
  cache: unknown = undefined
  /** Where no step took a value or a function, a shape has only one optic, and building it again finds it here. */
  optic: OpticObject | undefined = undefined

  constructor(
    readonly runner: Runner,
    readonly length: number,
    /** The last step, if it is the same for all optics of this shape. */
    readonly step?: Step,
  ) {}
}
