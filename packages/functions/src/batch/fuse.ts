// Fuses writes for any engine. Neighbours that go through fields of one plain object share its copy, and those that
// go on through the same field share the way there. Where a write goes on alone, its engine takes over.
//
// Only in a plain object is one write sure to equal several: a class may count them, or compute from them.

import {
  lastOf,
  type Mapper,
  type PlannedWrite,
  type Program,
  shapesAt,
  suitsSpread,
  type TakeSite,
  type TemplateObject,
  type TemplateStep,
  type Write,
} from '@refracto/core'
import { fieldSites } from './bank.js'
import { fieldSite, type Fused } from './site.js'

export type Plan = readonly (PlannedWrite & { readonly template: TemplateObject })[]

// These are given a write's position, and not the write, since they serve every batch of a plan.

const setting =
  (position: number): Fused =>
  (_, writes) =>
    (writes[position] as Write).argument

const modifying =
  (position: number): Fused =>
  (focus, writes) => {
    const f = (writes[position] as Write).argument as Mapper
    return f(focus)
  }

const running =
  (position: number, program: Program): Fused =>
  (source, writes) => {
    const { argument, optic } = writes[position] as Write
    return program.run(source, argument, optic)
  }

const inTurn = (runs: readonly Fused[]): Fused =>
  runs.reduce((first, then) => (source, writes) => then(first(source, writes), writes))

/** A write, and its position in the batch. */
type Member = Plan[number] & { readonly position: number }

type Members = readonly [Member, ...Member[]]

const fieldAt = ({ template }: Member, index: number): PropertyKey | undefined => template.steps[index]?.field

/** Splits members into runs of neighbours that belong `together`. */
function split(members: Members, together: (left: Member, right: Member) => boolean): Members[] {
  const runs: [Member, ...Member[]][] = []
  for (const member of members) {
    const last = lastOf(runs)
    if (last && together(last[0], member)) last.push(member)
    else runs.push([member])
  }
  return runs
}

function alone(index: number, { template, operation: { name }, position }: Member): Fused {
  if (index < template.length) return running(position, template.program(name, index))
  return name === 'set' ? setting(position) : modifying(position)
}

/** Members that each go through a field at `index`. */
function throughFields(take: TakeSite | undefined, index: number, members: Members): Fused {
  const oneByOne = inTurn(members.map((member) => alone(index, member)))
  const goOnTogether = (left: Member, right: Member): boolean =>
    fieldAt(left, index) === fieldAt(right, index) &&
    [left, right].every((member) => fieldAt(member, index + 1) !== undefined)
  const link = (next: Fused | undefined, group: Members): Fused => {
    const step = group[0].template.steps[index] as TemplateStep
    const shapes = shapesAt(step)
    const site = suitsSpread(shapes) ? take?.(fieldSites) : undefined
    return (site ?? fieldSite)(
      step.field as PropertyKey,
      from(take, index + 1, group),
      next,
      oneByOne,
      site ? undefined : shapes,
    )
  }
  return split(members, goOnTogether).reduceRight(link, undefined) as Fused
}

/** The members' steps from `index` on, on one value. */
function from(take: TakeSite | undefined, index: number, members: Members): Fused {
  const runs = split(members, (...pair) => pair.every((member) => fieldAt(member, index) !== undefined))
  return inTurn(runs.map((run) => (run.length > 1 ? throughFields(take, index, run) : alone(index, run[0]))))
}

/** Closures for all batches that follow a plan. Without `take`, they use the site that all share. */
export function fuse(plan: Plan, take?: TakeSite): Fused {
  const members = plan.map((write, position) => ({ ...write, position }))
  return from(take, 0, members as [Member, ...Member[]])
}
