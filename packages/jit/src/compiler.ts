import type { Run } from '@refracto/closure'
import { type Chain, isDirect, MISS } from '@refracto/core'

/** What is known of one operation on one shape. */
export interface Profile {
  /** Calls, and foci met, as closures. */
  uses: number
  /** Makes the compiled function for one optic, or one batch, of the shape. */
  factory?: (input: unknown) => Run
}

/** The two ways to run an input. */
export interface Tiers<Input> {
  readonly interpret: (input: Input, profile: Profile) => Run
  readonly program: (input: Input, variables: string[]) => string
  /** For generated code that meets a value which it cannot handle in line: the steps from `index` on. */
  readonly rest: (chain: Chain, index: number) => Run
}

/** Makes a function that runs as closures until its shape has been used enough, and compiled from then on. */
export type Compiler = <Input>(profile: Profile, tiers: Tiers<Input>, input: Input) => Run

export function createCompiler(threshold: number): Compiler {
  let compiled = 0

  function compile<Input>(profile: Profile, { program, rest }: Tiers<Input>, input: Input): void {
    const variables: string[] = []
    const code = program(input, variables)
    try {
      // oxlint-disable-next-line typescript/no-implied-eval -- what this engine is for
      const link = new Function(
        'MISS, isDirect, rest',
        `return (input) => {\nlet ${variables.join()}\nreturn ${code}\n}`,
      )
      profile.factory = link(MISS, isDirect, rest)
      compiled++
    } catch (error) {
      // Each refusal is reported as a policy violation, so never ask twice. A full stack is no refusal.
      if (!(error instanceof RangeError)) threshold = Infinity
    }
  }

  const warming: Compiler = (profile, tiers, input) => {
    const interpreted = tiers.interpret(input, profile)
    if (threshold === Infinity) return interpreted
    // The compiled function will shadow this one. V8 treats a property that is added once as a constant, and can
    // then inline it into the caller; it cannot do so for one that is reassigned.
    const cell: { run: Run } = Object.create({
      run(source: unknown, argument: unknown): unknown {
        // The bar rises with each compilation, so that a flood of shapes cannot compile without end.
        if (!profile.factory && ++profile.uses > threshold * (1 + compiled / 1024))
          compile(profile, tiers, input)
        return (profile.factory ? (cell.run = profile.factory(input)) : interpreted)(source, argument)
      },
    })
    return (source, argument) => cell.run(source, argument)
  }

  return (profile, tiers, input) =>
    profile.factory ? profile.factory(input) : warming(profile, tiers, input)
}
