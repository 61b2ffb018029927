import { type Chain, OpticError, partsFoundBy, sortOf, type Step } from '@refracto/core'

/** A step that is made of several optics, each on its own source. */
export interface Group {
  readonly members: readonly Chain[]
  /** The member behind one field of the focus. */
  memberAt(key: unknown): Chain | undefined
}

/** One key on the way to a place. A step that hides its way is its own key, and so overlaps only with itself. */
interface Hop {
  readonly key: unknown
  /** Whether the container may be a Map. A step to a field needs one that is not. */
  readonly isEntry: boolean
  /** The steps that lead to the container that has the key. */
  readonly way: readonly Step[]
}

type Place = readonly Hop[]

/** Two members that overlap, unless one of these containers is a Map, in which 1 and '1' are two keys. */
export interface Doubt {
  readonly pair: readonly [Chain, Chain]
  readonly containers: readonly Hop[]
}

export const groupOf = (step: Step | undefined): Group | undefined =>
  step && 'members' in step ? (step as Step & Group) : undefined

/** A lens's key does not depend on the data. */
const keyOf = (step: Step): unknown => (step.form === 'part' && step.keyIn ? step.keyIn(undefined) : step)

/** Whether a step goes into the value at its one key, and does not stay to look at several. */
const enters = (step: Step | undefined): boolean => !!step && keyOf(step) !== step

/** The same way in fewer steps: a group gives way to the member that is entered, and a pick to the keys after it. */
function simplified(steps: readonly Step[]): Step[] {
  const way: Step[] = []
  for (const step of steps) {
    const last = way.at(-1)
    const member = enters(step) ? groupOf(last)?.memberAt(keyOf(step)) : undefined
    if (member || (last?.keys && (step.keys || enters(step)))) way.pop()
    way.push(...(member ? simplified(member.steps) : [step]))
  }
  return way
}

/** A guard stays where it is, and an iso at the end covers all of its source. */
const staysPut = (step: Step | undefined): boolean => step?.form === 'guard' || step?.traits === 0

/** The places that a lens writes. */
function placesOf(steps: readonly Step[]): Place[] {
  const way = simplified(steps)
  while (staysPut(way.at(-1))) way.pop()
  const [last, toLast] = [way.at(-1), way.slice(0, -1)]
  const group = groupOf(last)
  if (group) return group.members.flatMap((member) => placesOf([...toLast, ...member.steps]))
  const hopsOf = (step: Step, index: number): Hop[] => {
    const keys = step.keys && index === toLast.length ? step.keys : [keyOf(step)]
    const isEntry = enters(step) && step.identity === undefined
    return step.form === 'guard' ? [] : keys.map((key) => ({ key, isEntry, way: way.slice(0, index) }))
  }
  const container = toLast.flatMap(hopsOf)
  return last ? hopsOf(last, toLast.length).map((hop) => [...container, hop]) : [[]]
}

const asField = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

/** The hops at which two places part only in a Map, or nothing if they surely part. */
function doubtfulHops(left: Place, right: Place): Hop[] | undefined {
  const doubtful: Hop[] = []
  for (const [depth, hop] of left.entries()) {
    const other = right[depth]
    if (!other) break
    if (asField(hop.key) !== asField(other.key)) return undefined
    if (hop.isEntry && other.isEntry && typeof hop.key !== typeof other.key) doubtful.push(hop)
  }
  return doubtful
}

function refuse([left, right]: Doubt['pair']): never {
  throw new OpticError('overlap', `"${left}" and "${right}" overlap: writing one would undo the other.`)
}

/** Throws if one lens visibly writes a place that is, or is inside, another one's. Only data can settle the doubts. */
export function refuseOverlap(lenses: readonly Chain[]): Doubt[] {
  const claims = lenses.flatMap((lens, position) =>
    placesOf(lens.steps).map((place) => ({ lens, position, place })),
  )
  const doubts: Doubt[] = []
  for (const later of claims) {
    for (const earlier of claims) {
      if (earlier.position === later.position) break
      const containers = doubtfulHops(earlier.place, later.place)
      if (containers?.length === 0) refuse([earlier.lens, later.lens])
      if (containers) doubts.push({ pair: [earlier.lens, later.lens], containers })
    }
  }
  return doubts
}

/** The focus of a lens's steps. */
function follow(way: readonly Step[], source: unknown, chain: Chain): unknown {
  return way.reduce((value, step) => partsFoundBy(step, value, chain)[0], source)
}

export function settleDoubt({ pair, containers }: Doubt, source: unknown): void {
  const isMap = ({ way }: Hop): boolean =>
    ['map', 'collection'].includes(sortOf(follow(way, source, pair[0])))
  if (!containers.some(isMap)) refuse(pair)
}
