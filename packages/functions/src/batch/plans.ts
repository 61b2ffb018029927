import {
  type OpticWrite,
  type Program,
  remember,
  type Shape,
  takeSite,
  TieredProgram,
  USES_BEFORE_SITES,
  type Write,
} from '@refracto/core'
import { fuse } from './fuse.js'

/** Longer batches are fused in pieces. Optimisers give up on very long functions, which are slow to make, too. */
export const MOST_WRITES = 32
const MOST_STEPS = 160

/** Runs any batch whose writes have the same shapes and operations, in the same order. */
type Plan = Program<readonly Write[]>

/** A node in the tree of all plans, whose edges are writes. */
class Branch {
  plan: Plan | undefined = undefined
  readonly #sets = new Map<Shape, Branch>()
  readonly #modifies = new Map<Shape, Branch>()
  #last: Branch | undefined

  constructor(
    readonly shape?: Shape,
    readonly operation?: Write['operation'],
  ) {}

  /** A batch that is built inline takes the same edges each time. */
  after({ chain: { shape }, operation }: OpticWrite): Branch {
    const last = this.#last
    if (last?.shape === shape && last.operation === operation) return last
    const longer = operation === 'set' ? this.#sets : this.#modifies
    return (this.#last = longer.get(shape) ?? remember(longer, shape, new Branch(shape, operation)))
  }
}

const plans = /* @__PURE__ */ new Branch()

function planOf(first: readonly OpticWrite[]): Plan | undefined {
  const runner = first[0]?.chain.shape.runner
  const steps = first.reduce((sum, { chain }) => sum + chain.shape.length, 0)
  const isOneEngine = first.every(({ chain }) => chain.shape.runner === runner)
  if (!runner || runner.batch || !isOneEngine || steps > MOST_STEPS) return undefined
  return new TieredProgram(
    fuse(runner, first),
    (writes, uses) =>
      runner.compileBatch?.(writes, uses) ??
      (uses > USES_BEFORE_SITES ? fuse(runner, writes, takeSite) : undefined),
  )
}

/** The plan for some writes, unless they are too long, of several engines, or of one that has its own `batch`. */
export function planFor(writes: readonly OpticWrite[]): Plan | undefined {
  let branch = plans
  for (const write of writes) branch = branch.after(write)
  return (branch.plan ??= planOf(writes))
}
