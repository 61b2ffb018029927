import {
  type OpticWrite,
  PLACE,
  type Program,
  remember,
  type Place,
  takeSite,
  TieredProgram,
  USES_BEFORE_SITES,
  type Write,
} from '@refracto/core'
import { fuse } from './fuse.js'

/** Longer batches are fused in pieces. Optimisers give up on very long functions, which are slow to make, too. */
export const MOST_WRITES = 32
const MOST_STEPS = 160

/** Runs any batch whose writes have the same places and operations, in the same order. */
type Plan = Program<readonly Write[]>

/** A node in the tree of all plans, whose edges are writes. */
class Branch {
  plan: Plan | undefined = undefined
  private readonly sets = new Map<Place, Branch>()
  private readonly modifies = new Map<Place, Branch>()
  private last: Branch | undefined = undefined

  constructor(
    readonly place?: Place,
    readonly operation?: Write['operation'],
  ) {}

  /** A batch that is built inline takes the same edges each time. */
  after({ chain, operation }: OpticWrite): Branch {
    const place = chain[PLACE]()
    const last = this.last
    if (last?.place === place && last.operation === operation) return last
    const longer = operation === 'set' ? this.sets : this.modifies
    return (this.last = longer.get(place) ?? remember(longer, place, new Branch(place, operation)))
  }
}

const plans = /* @__PURE__ */ new Branch()

function planOf(first: readonly OpticWrite[]): Plan | undefined {
  const runner = first[0]?.chain.shape.runner
  const steps = first.reduce((sum, { chain }) => sum + chain.shape.length, 0)
  const isOneEngine = first.every(({ chain }) => chain.shape.runner === runner)
  if (!runner || runner.batch || !isOneEngine || steps > MOST_STEPS) return undefined
  return new TieredProgram(
    fuse(first),
    (writes, uses) =>
      runner.compileBatch?.(writes, uses) ?? (uses > USES_BEFORE_SITES ? fuse(writes, takeSite) : undefined),
  )
}

/** The plan for some writes, unless they are too long, of several engines, or of one that has its own `batch`. */
export function planFor(writes: readonly OpticWrite[]): Plan | undefined {
  let branch = plans
  for (const write of writes) branch = branch.after(write)
  return (branch.plan ??= planOf(writes))
}
