import type { Run } from '@refracto/closure'
import { type Chain, isDirect, MISS, type PartStep } from '@refracto/core'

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
  readonly program: (input: Input, constants: string[]) => string
  /** What generated code calls to run the steps from `index` on, where that step has parts that it cannot loop over. */
  readonly rest: (chain: Chain, index: number, source: unknown, argument: unknown) => unknown
}

export type Compiler = <Input>(profile: Profile, tiers: Tiers<Input>, input: Input) => Run

// What generated code calls when it meets anything but plain objects and arrays.
const read = (chain: Chain, index: number, source: unknown): unknown =>
  (chain.steps[index] as PartStep).read(source, chain)
const write = (chain: Chain, index: number, source: unknown, value: unknown): unknown =>
  (chain.steps[index] as PartStep).write(source, value, chain)

/** Makes functions that run as closures until their shape has had more than `threshold` uses, and compiled from then on. */
export function createCompiler(threshold: number): Compiler {
  let compiled = 0

  function compile<Input>(profile: Profile, { program, rest }: Tiers<Input>, input: Input): void {
    const constants: string[] = []
    const code = program(input, constants)
    try {
      // oxlint-disable-next-line typescript/no-implied-eval -- what this engine is for
      const link = new Function(
        'MISS, isDirect, read, write, rest',
        `return (input) => {\nconst ${constants.join()}\nreturn ${code}\n}`,
      )
      profile.factory = link(MISS, isDirect, read, write, rest)
      compiled++
    } catch (error) {
      // Each refusal is reported as a policy violation, so never ask twice. A full stack is no refusal.
      if (!(error instanceof RangeError)) threshold = Infinity
    }
  }

  const warming: Compiler = (profile, tiers, input) => {
    // A property that is added once, unlike a variable that is reassigned, is a constant to V8's optimiser,
    // which can then call the compiled function directly.
    const cell: { compiled?: Run } = {}
    let interpreted: Run | undefined
    const warm = (): Run => {
      // The bar rises with each compilation, so that a flood of shapes cannot compile without end.
      if (!profile.factory && ++profile.uses > threshold * (1 + compiled / 1024))
        compile(profile, tiers, input)
      return profile.factory
        ? (cell.compiled = profile.factory(input))
        : (interpreted ??= tiers.interpret(input, profile))
    }
    return (source, argument) => (cell.compiled ?? warm())(source, argument)
  }

  return (profile, tiers, input) =>
    profile.factory ? profile.factory(input) : warming(profile, tiers, input)
}
