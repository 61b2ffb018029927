// Fuses writes for any engine. Neighbours that go through fields of one plain object share its copy, and those that
// go on through the same field share the way there. Where a write goes on alone, its engine takes over.
//
// Only in a plain object is one write sure to equal several: a class may count them, or compute from them.

import {
  copiesOf,
  copyByShape,
  type Fields,
  isPlain,
  isSame,
  lastOf,
  type Mapper,
  type Program,
  programOf,
  putField,
  type Run,
  type Shapes,
  type Stop,
  suitsSpread,
  type TakeSite,
  type Write,
} from '@refracto/core'

type Writes = readonly Write[]

/** Its argument is the copy that earlier writes have made of its source, if there is one. */
type Fused = Run<Writes>

/**
 * One field of a plain object, and then the `next`. It is a site, as the default engine's steps are, but for the
 * copy that all share while they are cold, or find none left. Given `shapes`, it copies by shape, and notes them.
 */
const fieldSites = /* @__PURE__ */ copiesOf(
  256,
  (key: PropertyKey, rest: Fused, next: Fused | undefined, oneByOne: Fused, shapes?: Shapes): Fused =>
    (source, copy, writes) => {
      let current = (copy ?? source) as Fields
      if (current == null) return oneByOne(source, undefined, writes)
      const part = current[key]
      if (!copy && !isPlain(current)) return oneByOne(source, undefined, writes)
      const changed = rest(part, undefined, writes)
      if (!isSame(changed, part)) {
        if (current === source) current = (shapes && copyByShape(current, key, shapes)) || { ...current }
        if (part === undefined) putField(current, key, changed)
        else current[key] = changed
      }
      return next ? next(source, current, writes) : current
    },
)

const sharedSite = /* @__PURE__ */ fieldSites.pop() as (typeof fieldSites)[number]

// These are given a write's position, and not the write, since they serve every batch of a plan.

const setting =
  (position: number): Fused =>
  (_, __, writes) =>
    (writes[position] as Write).argument

const modifying =
  (position: number): Fused =>
  (focus, _, writes) => {
    const f = (writes[position] as Write).argument as Mapper
    return f(focus)
  }

const running =
  (position: number, program: Program): Fused =>
  (source, _, writes) => {
    const { argument, chain } = writes[position] as Write
    return program.run(source, argument, chain)
  }

const inTurn = (runs: readonly Fused[]): Fused =>
  runs.reduce(
    (first, then) => (source, _, writes) => then(first(source, undefined, writes), undefined, writes),
  )

/** A write, and its position in the batch. */
interface Member extends Omit<Write, 'argument'> {
  readonly position: number
}

type Members = readonly [Member, ...Member[]]

const fieldAt = ({ chain }: Member, index: number): PropertyKey | undefined => chain.shape.way[index]?.field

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

function alone(index: number, { chain, operation, position }: Member): Fused {
  if (index < chain.shape.length) return running(position, programOf(chain, operation, index))
  return operation === 'set' ? setting(position) : modifying(position)
}

/** Members that each go through a field at `index`. */
function throughFields(take: TakeSite | undefined, index: number, members: Members): Fused {
  const oneByOne = inTurn(members.map((member) => alone(index, member)))
  const goOnTogether = (left: Member, right: Member): boolean =>
    fieldAt(left, index) === fieldAt(right, index) &&
    [left, right].every((member) => fieldAt(member, index + 1) !== undefined)
  const link = (next: Fused | undefined, group: Members): Fused => {
    const { field, shapes } = group[0].chain.shape.way[index] as Stop
    const site = suitsSpread(shapes) ? take?.(fieldSites) : undefined
    return (site ?? sharedSite)(
      field as PropertyKey,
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

/** Closures for all batches whose writes have these places and operations. Without `take`, they use the site that all share. */
export function fuse(writes: Writes, take?: TakeSite): Fused {
  const members = writes.map(({ chain, operation }, position) => ({ chain, operation, position }))
  return from(take, 0, members as [Member, ...Member[]])
}
