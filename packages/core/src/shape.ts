import { remember } from './cache.js'
import type { Runner } from './runner.js'
import type { Step } from './steps/step.js'

/**
 * What optics have in common when they differ only in the values and functions given to their steps. Shapes form
 * a tree, whose edges are the identities of steps, or the classes of those that have none.
 */
export class Shape {
  /** The engine's. */
  cache: unknown = undefined
  /** Where every step has an identity, a shape has only one optic, and building it again makes nothing. */
  optic: object | undefined = undefined
  readonly #children = new Map<unknown, Shape>()
  #lastEdge: unknown
  #lastChild: Shape | undefined

  constructor(
    readonly runner: Runner,
    readonly length: number,
    /** The last step, if it is the same for all optics of this shape. */
    readonly step?: Step,
  ) {}

  /** The shape along an edge, if it is known. An optic that is built inline takes the same edges each time. */
  childAlong(edge: unknown): Shape | undefined {
    if (edge !== this.#lastEdge || !this.#lastChild)
      this.#lastChild = this.#children.get((this.#lastEdge = edge))
    return this.#lastChild
  }

  /** The shape that one more step leads to. */
  childFor(step: Step): Shape {
    const edge = step.identity ?? step.constructor
    return (
      this.childAlong(edge) ??
      remember(
        this.#children,
        edge,
        new Shape(this.runner, this.length + 1, edge === step.identity ? step : undefined),
      )
    )
  }
}
