import {
  type BatchProgram,
  type Operation,
  type OpticWrite,
  remember,
  takeSite,
  TEMPLATE,
  type TemplateObject,
  TieredProgram,
  USES_BEFORE_SITES,
} from '@refracto/core'
import { fuse, type Plan } from './fuse.js'

/** Longer batches are fused in pieces. Optimisers give up on very long functions, which are slow to make, too. */
export const MOST_WRITES = 32
const MOST_STEPS = 160

/** A node in the tree of all plans, whose edges are writes. */
class Branch {
  program: BatchProgram | undefined = undefined
  private readonly sets = new Map<TemplateObject, Branch>()
  private readonly modifies = new Map<TemplateObject, Branch>()
  private last: Branch | undefined = undefined

  constructor(
    readonly template?: TemplateObject,
    readonly operation?: Operation,
  ) {}

  /** A batch that is built inline takes the same edges each time. */
  after({ optic, operation }: OpticWrite): Branch {
    const template = optic[TEMPLATE]()
    const last = this.last
    if (last?.template === template && last.operation === operation) return last
    const longer = operation.name === 'set' ? this.sets : this.modifies
    return (this.last = longer.get(template) ?? remember(longer, template, new Branch(template, operation)))
  }
}

const plans = /* @__PURE__ */ new Branch()

function fuseIfShort(plan: Plan): BatchProgram | undefined {
  const steps = plan.reduce((sum, { template }) => sum + template.length, 0)
  if (plan.length > MOST_WRITES || steps > MOST_STEPS) return undefined
  return new TieredProgram(fuse(plan), (uses) =>
    uses > USES_BEFORE_SITES ? fuse(plan, takeSite) : undefined,
  )
}

/** A new program for some writes, unless they are of several engines, or too long for theirs. */
export function programOf(writes: readonly OpticWrite[]): BatchProgram | undefined {
  const plan = writes.map(({ optic: { template }, operation }) => ({ template, operation }))
  const engine = plan[0]?.template.engine
  if (plan.some(({ template }) => template.engine !== engine)) return undefined
  return engine?.batch ? engine.batch(plan, () => fuseIfShort(plan)) : fuseIfShort(plan)
}

/** `programOf`, once for all short batches whose writes have the same templates and operations, in the same order. */
export function cachedProgramOf(writes: readonly OpticWrite[]): BatchProgram | undefined {
  let branch = plans
  for (const write of writes) branch = branch.after(write)
  return (branch.program ??= programOf(writes))
}
