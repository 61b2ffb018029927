import { remember } from './cache.js'
import type { Step } from './engine.js'
import type { OpticObject } from './optic.js'
import { EachStep } from './steps/elements.js'
import { DefinedStep } from './steps/guards.js'
import { PropStep } from './steps/keyed.js'

/** `each()` and `defined()` take no argument, so one step serves every optic. */
export const EACH: Step = /* @__PURE__ */ new EachStep()
export const DEFINED: Step = /* @__PURE__ */ new DefinedStep()

/**
 * What optics have in common when they differ only in the values and functions given to their steps. Shapes form
 * a tree, whose edges are `prop` keys and sorts of step.
 */
export class Shape {
  readonly children = new Map<unknown, Shape>()
  /** The engine's. */
  cache: unknown
  /** Where no step took a value or a function, a shape has only one optic, and building it again finds it here. */
  optic: OpticObject | undefined

  after(step: Step): Shape {
    const edge = step instanceof PropStep ? step.key : step === EACH ? step : step.constructor
    return this.children.get(edge) ?? remember(this.children, edge, new Shape())
  }
}

/** Whether a shape says all there is to say about the step. */
export function isFixed(step: Step): boolean {
  return step instanceof PropStep || step === EACH || step === DEFINED
}
