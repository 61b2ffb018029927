import { type Keep, MANY, OpticError, type OpticObject, rootOf, someOf, type Step } from '@refracto/core'

const isEach = ({ elements, traits }: Step): boolean => !!elements && !!(traits & MANY)

/** Runs an optic of fields, guards and `each` in its own engine, and still knows the keys: each `each` is given a test that notes them. */
export class Tracker {
  /** The keys to the focus of the call that is running. */
  private path: unknown[]
  private readonly noting: OpticObject

  static of(optic: OpticObject): Tracker | false {
    const fits = (step: Step): boolean => step.field !== undefined || step.form === 'guard' || isEach(step)
    return optic.steps.every(fits) && new Tracker(optic)
  }

  private constructor(private readonly optic: OpticObject) {
    this.path = []
    this.noting = optic.steps.reduce((outer, step) => {
      if (step.form === 'guard') return outer.withStep(step)
      const depth = this.path.push(step.field) - 1
      if (!isEach(step)) return outer.withStep(step)
      const { test } = step as { test?: Keep }
      return outer.each((value, key) => {
        this.path[depth] = key
        return !test || test(value, key)
      })
    }, rootOf(optic))
  }

  some(source: unknown, visit: (value: unknown, path: unknown[]) => boolean): boolean {
    return !!this.run(source, () =>
      this.noting.when((value) => visit(value, this.path.slice())).matches(source),
    )
  }

  map(source: unknown, f: (value: unknown, path: unknown[]) => unknown): unknown {
    return this.run(source, () =>
      this.noting.modify(source, ((value: unknown) => f(value, this.path.slice())) as never),
    )
  }

  /** A callback may run the same optic, so each call has a path of its own. */
  private run(source: unknown, operate: () => unknown): unknown {
    const outer = this.path
    this.path = outer.slice()
    try {
      return operate()
    } catch (error) {
      // A step's error names the optic that noted the keys. The same step throws again under the user's path.
      if (error instanceof OpticError && error.message.startsWith(`In "${this.noting}`))
        someOf(this.optic, source, () => false)
      throw error
    } finally {
      this.path = outer
    }
  }
}
