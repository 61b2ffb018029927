import type { Run } from '@refracto/closure'
import { isDirect, MISS } from '@refracto/core'
import type { Program } from './programs.js'
import { read, type Rest, write } from './runtime.js'

/** Makes the compiled function for one optic, or one batch, of a shape. */
type Factory = (input: unknown) => Run<unknown>

/** What is known of one operation on one shape. */
export class Profile {
  /** Calls, and foci met, as closures. */
  uses = 0
  factory: Factory | undefined
}

/** How to run an input in either tier. */
export interface Tiers<Input> {
  interpret(input: Input, profile: Profile): Run<unknown>
  program(input: Input): Program
  readonly rest: Rest
}

/** Decides when code is worth compiling, and remembers if compiling is forbidden. */
export class Compiler {
  readonly #threshold: number
  #compiled = 0
  #forbidden = false

  constructor(threshold: number) {
    this.#threshold = threshold
  }

  /** A function that runs as closures until its shape has been used enough, and compiled from then on. */
  tiered<Input>(profile: Profile, tiers: Tiers<Input>, input: Input): Run<unknown> {
    return profile.factory ? profile.factory(input) : this.#warming(profile, tiers, input)
  }

  #warming<Input>(profile: Profile, tiers: Tiers<Input>, input: Input): Run<unknown> {
    // A property that is added once, unlike a variable that is reassigned, is a constant to V8's optimiser,
    // which can then inline the compiled function into the caller.
    const cell: { compiled?: Run<unknown> } = {}
    let interpreted: Run<unknown> | undefined
    const warm: Run<unknown> = (source, argument) => {
      // The bar rises with each compilation, so that a flood of shapes cannot compile without end.
      if (
        !profile.factory &&
        !this.#forbidden &&
        ++profile.uses > this.#threshold * (1 + this.#compiled / 1024)
      ) {
        profile.factory = this.#compile(tiers.program(input), tiers.rest)
      }
      const run = profile.factory
        ? (cell.compiled = profile.factory(input))
        : (interpreted ??= tiers.interpret(input, profile))
      return run(source, argument)
    }
    return (source, argument) => (cell.compiled ? cell.compiled(source, argument) : warm(source, argument))
  }

  #compile({ constants, code }: Program, rest: Rest): Factory | undefined {
    const helpers = { MISS, isDirect, read, write, rest }
    const text = `'use strict'\nconst { ${Object.keys(helpers).join()} } = helpers\nreturn (input) => {\n${constants.join('\n')}\nreturn ${code}\n}`
    this.#compiled++
    try {
      // oxlint-disable-next-line typescript/no-implied-eval -- what this engine is for
      return (new Function('helpers', text) as (given: typeof helpers) => Factory)(helpers)
    } catch (error) {
      // Each refusal is reported as a policy violation, so never ask twice. A full stack is no refusal.
      this.#forbidden = !(error instanceof RangeError)
      return undefined
    }
  }
}
