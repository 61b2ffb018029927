import {
  compose,
  type Composer,
  type Operation,
  operations,
  type Through,
  writeThrough,
} from '@refracto/closure'
import {
  type Chain,
  defineRunner,
  type Edit,
  inTurn,
  type Mapper,
  type OpticFunction,
  remember,
  type Step,
} from '@refracto/core'
import { createCompiler, type Profile, type Tiers } from './compiler.js'
import { batchProgram, operationProgram } from './programs.js'

/** Longer batches are compiled in pieces, since optimisers give up on very long functions. */
const LONGEST_BATCH = 32

/** What the JIT keeps on a shape: a profile for each operation, and by index, the shapes of its tails. */
type ShapeCache = Partial<Record<Operation, Profile> & Record<number, Chain['shape']>>

/** Batches with the same shapes in the same order share a profile. */
interface BatchProfile extends Profile {
  longer?: Map<object, BatchProfile>
}

const cacheOf = (chain: Chain): ShapeCache => (chain.shape.cache ??= {})

/** Runs a step by closures, and the steps after it as a chain of their own, compiled when it too is used enough. */
function restOf(through: Through, run: Composer): Tiers<unknown>['rest'] {
  return (chain, index) => {
    const tail = {
      steps: chain.steps.slice(index + 1),
      shape: (cacheOf(chain)[index] ??= {}),
      toString: () => String(chain),
    }
    return through(chain.steps[index] as Step, run(tail), chain)
  }
}

/** An `optic` function that compiles a shape once it has had more than `threshold` calls and foci. */
export function createJit(threshold: number): OpticFunction {
  const tiered = createCompiler(threshold)
  const batches: BatchProfile = { uses: 0 }

  const single = operations((through, atFocus, operation) => {
    const tiers: Tiers<Chain> = {
      // Foci count too, since one call through many of them repays compiling.
      interpret: (chain, profile) =>
        compose(chain, through, (focus, argument) => ++profile.uses && atFocus(focus, argument)),
      program: (chain, variables) => operationProgram(chain, operation, variables),
      rest: restOf(through, (tail) => run(tail)),
    }
    const run: Composer = (chain) => tiered((cacheOf(chain)[operation] ??= { uses: 0 }), tiers, chain)
    return run
  })

  const batchTiers: Tiers<readonly Edit[]> = {
    interpret: (edits) => inTurn(edits.map((edit) => edit.update)),
    program: batchProgram,
    rest: restOf(writeThrough, single.modify as Composer),
  }

  function batch(edits: readonly Edit[]): Mapper {
    if (edits.length > LONGEST_BATCH) {
      const half = edits.length >> 1
      return inTurn([batch(edits.slice(0, half)), batch(edits.slice(half))])
    }
    let profile = batches
    for (const { chain } of edits) {
      const longer = (profile.longer ??= new Map<object, BatchProfile>())
      profile = longer.get(chain.shape) ?? remember(longer, chain.shape, { uses: 0 })
    }
    return tiered(profile, batchTiers, edits)
  }

  return defineRunner({ name: 'jit', ...single, batch })
}
