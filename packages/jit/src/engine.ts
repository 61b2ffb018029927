import { atFocus, reader, readThrough, type Run, writer, writeThrough } from '@refracto/closure'
import {
  type Chain,
  type Edit,
  type Engine,
  inTurn,
  type Mapper,
  MISS,
  remember,
  type Step,
} from '@refracto/core'
import { batchProgram, type Operation, operationProgram, isWrite } from './programs.js'
import { Compiler, Profile, type Tiers } from './tiers.js'

/** Longer batches are compiled in pieces, since optimisers give up on very long functions. */
const LONGEST_BATCH = 32

/** What the JIT keeps on a shape. */
type ShapeCache = Partial<Record<Operation, Profile>> & { tails?: Chain['shape'][] }

/** Batches with the same shapes in the same order share a profile. */
class BatchProfile extends Profile {
  readonly longer = new Map<object, BatchProfile>()
}

const cacheOf = (chain: Chain): ShapeCache => (chain.shape.cache ??= {})

/** The steps after `index`, as a chain with a shape of its own, which is compiled when it too is used enough. */
function tailOf(chain: Chain, index: number): Chain {
  const shape = ((cacheOf(chain).tails ??= [])[index] ??= {})
  return { steps: chain.steps.slice(index + 1), shape, toString: () => String(chain) }
}

/** An engine that compiles a shape once it has had more than `threshold` calls and foci. */
export function createJit(threshold: number): Engine {
  const compiler = new Compiler(threshold)
  const batches = new BatchProfile()

  function tiersOf(
    operation: Operation,
    atEnd: Run<never>,
  ): Tiers<Chain> & { run: (chain: Chain) => Run<unknown> } {
    const [compose, through] = isWrite(operation) ? [writer, writeThrough] : [reader, readThrough]
    const tiers: ReturnType<typeof tiersOf> = {
      interpret: (chain, profile) =>
        compose(chain, (focus, argument) => {
          // One call through many foci is use enough.
          profile.uses++
          // Each operation gives its own `atEnd` the argument that it expects.
          return atEnd(focus, argument as never)
        }),
      program: (chain) => operationProgram(chain, operation),
      rest: (chain, index, source, argument) =>
        through(chain.steps[index] as Step, tiers.run(tailOf(chain, index)), chain)(source, argument),
      run: (chain) => compiler.tiered((cacheOf(chain)[operation] ??= new Profile()), tiers, chain),
    }
    return tiers
  }

  const modify = tiersOf('modify', atFocus.modify)
  const some = tiersOf('some', atFocus.some)
  const collect = tiersOf('collect', (focus, foci: unknown[]) => foci.push(focus) && MISS)

  const batchTiers: Tiers<readonly Edit[]> = {
    interpret: (edits) => inTurn(edits.map((edit) => edit.update)),
    program: batchProgram,
    rest: modify.rest,
  }

  function batch(edits: readonly Edit[]): Mapper {
    if (edits.length > LONGEST_BATCH) {
      const half = edits.length >>> 1
      return inTurn([batch(edits.slice(0, half)), batch(edits.slice(half))])
    }
    let profile = batches
    for (const { chain } of edits) {
      profile = profile.longer.get(chain.shape) ?? remember(profile.longer, chain.shape, new BatchProfile())
    }
    return compiler.tiered(profile, batchTiers, edits) as Mapper
  }

  return {
    name: 'jit',
    modify: modify.run,
    set: tiersOf('set', atFocus.set).run,
    first: tiersOf('first', atFocus.first).run as (chain: Chain) => Mapper,
    some(chain) {
      const run = some.run(chain)
      return (source, visit) => run(source, visit) !== MISS
    },
    collect(chain) {
      const run = collect.run(chain)
      return (source) => {
        const foci: unknown[] = []
        run(source, foci)
        return foci
      }
    },
    batch,
  }
}
