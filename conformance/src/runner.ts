import fc from 'fast-check'
import { render } from './render.js'

/** How to run the random checks. */
export interface CheckOptions {
  /** Repeats a run. Without it, one is chosen, and a failure reports it. */
  readonly seed?: number | undefined
  /** How many random cases each law gets. The default is 100. */
  readonly runs?: number | undefined
}

/** Checks laws, and throws for the first one that is broken. */
export class Runner {
  readonly #seed: number
  readonly #runs: number

  constructor({ seed = Math.floor(Math.random() * 2 ** 31), runs = 100 }: CheckOptions) {
    if (!Number.isInteger(runs) || runs < 1)
      throw new RangeError(`runs must be a positive integer, not ${runs}.`)
    this.#seed = seed
    this.#runs = runs
  }

  /** A law about one fixed input. */
  example(name: string, check: () => void): void {
    try {
      check()
    } catch (error) {
      throw this.#broken(name, 'the fixed example of that name', error)
    }
  }

  /** A law about any input. `effort` scales the number of runs. */
  property<Input>(
    name: string,
    inputs: fc.Arbitrary<Input>,
    check: (input: Input) => void,
    { effort = 1, show = render }: { effort?: number; show?: (input: Input) => string } = {},
  ): void {
    const property = fc.property(inputs, check)
    const result = fc.check(property, { seed: this.#seed, numRuns: Math.ceil(this.#runs * effort) })
    if (!result.failed) return
    if (result.counterexample) throw this.#broken(name, show(result.counterexample[0]), result.errorInstance)
    throw new Error(
      `The law "${name}" could not be checked: too few inputs meet its conditions.\nSeed: ${this.#seed}`,
    )
  }

  #broken(name: string, counterexample: string, cause: unknown): Error {
    const detail = cause instanceof Error ? cause.message : render(cause)
    const lines = [
      `The law "${name}" is broken.`,
      detail,
      `Counterexample: ${counterexample}`,
      `Seed: ${this.#seed}`,
    ]
    return new Error(lines.join('\n'), { cause })
  }
}
