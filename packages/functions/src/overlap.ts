import {
  adopt,
  stepsOf,
  type AnyOptic,
  lastOf,
  MANY,
  OpticError,
  partsFoundBy,
  sortOf,
  type Step,
} from '@refracto/core'

/** A step that is made of several optics, each on its own source. */
export interface Group {
  readonly members: readonly AnyOptic[]
  /** The member behind one field of the focus. */
  memberAt?(key: unknown): AnyOptic | undefined
}

/** What the ready-made steps can say of the places that they write. */
interface Placed {
  /** The keys that it touches, if its focus is made of several. */
  readonly keys?: readonly unknown[]
  /** It takes only the elements that pass this. */
  readonly test?: unknown
  /** It takes every key but these. */
  readonly allBut?: ReadonlySet<unknown>
  /** It has the places of this step. */
  readonly wrapped?: Step
  /** Its focus is its source, or stands in for it. */
  readonly staysPut?: boolean
}

const placed = (step: Step | undefined): Placed | undefined => step as Placed | undefined

const NO_KEYS: ReadonlySet<unknown> = /* @__PURE__ */ new Set()

/** One key on the way to a place. A step that hides its way is its own key, and so overlaps only with itself. */
interface Hop {
  readonly key: unknown
  /** Whether the container may be a Map. A step to a field needs one that is not. */
  readonly isEntry: boolean
  /** If the hop is any of many keys, those that it is not. */
  readonly allBut: ReadonlySet<unknown> | undefined
  /** The steps that lead to the container that has the key. */
  readonly way: readonly Step[]
}

interface Place {
  readonly hops: readonly Hop[]
  /** The guards on the way that choose among values. */
  readonly conditions: readonly unknown[]
}

/** Two members that overlap, unless one of these containers is a Map, in which 1 and '1' are two keys. */
export interface Doubt {
  readonly pair: readonly [AnyOptic, AnyOptic]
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
  for (const given of steps) {
    const [last, step] = [lastOf(way), adopt(placed(given)?.wrapped ?? given, 'optional')]
    if (placed(step)?.staysPut) continue
    const member = enters(step) ? groupOf(last)?.memberAt?.(keyOf(step)) : undefined
    const isSomeFields = placed(last)?.keys ?? (last && !(last.traits & MANY) && placed(last)?.allBut)
    if (member || (isSomeFields && (placed(step)?.keys || enters(step)))) way.pop()
    way.push(...(member ? simplified(stepsOf(member)) : [step]))
  }
  return way
}

/** A guard stays where it is, and an iso at the end covers all of its source. */
const staysPut = (step: Step | undefined): boolean => step?.form === 'guard' || step?.traits === 0

/** Guards that path syntax spells alike are one condition. */
const conditionOf = (guard: Step): unknown => (String(guard).startsWith('.<') ? guard : String(guard))

/** Each optic has its own steps for its tests and tags. Those that were given the same are one step. */
function firstAlike(step: Step, known: Step[]): Step {
  if (!step.elements && step.form !== 'guard') return step
  const given = Object.entries(step)
  const isAlike = (other: Step): boolean => given.every(([name, value]) => Reflect.get(other, name) === value)
  const alike = known.find(isAlike)
  if (!alike) known.push(step)
  return alike ?? step
}

/** The places that an optic writes. */
function placesOf(steps: readonly Step[], known: Step[]): Place[] {
  const way = simplified(steps).map((step) => firstAlike(step, known))
  const conditions = way.filter((step) => step.form === 'guard' && !step.onMissing).map(conditionOf)
  while (staysPut(lastOf(way))) way.pop()
  const [last, toLast] = [lastOf(way), way.slice(0, -1)]
  const group = groupOf(last)
  if (group) return group.members.flatMap((member) => placesOf([...toLast, ...stepsOf(member)], known))
  const hopsOf = (step: Step, index: number): Hop[] => {
    const keys = (index === toLast.length && placed(step)?.keys) || [keyOf(step)]
    const isEntry = enters(step) && step.field === undefined
    const takesAll = step.elements && step.traits & MANY && !placed(step)?.test
    const allBut = takesAll ? NO_KEYS : placed(step)?.allBut
    return step.form === 'guard'
      ? []
      : keys.map((key) => ({ key, isEntry, allBut, way: way.slice(0, index) }))
  }
  const container = toLast.flatMap(hopsOf)
  const places = last ? hopsOf(last, toLast.length).map((hop) => [...container, hop]) : [[]]
  return places.map((hops) => ({ hops, conditions }))
}

const asField = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

/** Whether a hop that takes many keys takes another's. */
function covers({ allBut }: Hop, other: Hop): boolean {
  return !!allBut && (!allBut.size || !!other.allBut || !allBut.has(asField(other.key)))
}

/** Whether a place has a condition that the other lacks. Two that each have one may never both hold. */
const asksMore = (place: Place, other: Place): boolean =>
  place.conditions.some((each) => !other.conditions.includes(each))

/** The hops at which two places part only in a Map, or nothing if they surely part. */
function doubtfulHops(left: Place, right: Place): Hop[] | undefined {
  if (asksMore(left, right) && asksMore(right, left)) return undefined
  const doubtful: Hop[] = []
  for (const [depth, hop] of left.hops.entries()) {
    const other = right.hops[depth]
    if (!other) break
    if (covers(hop, other) || covers(other, hop)) continue
    if (asField(hop.key) !== asField(other.key)) return undefined
    if (hop.isEntry && other.isEntry && typeof hop.key !== typeof other.key) doubtful.push(hop)
  }
  return doubtful
}

function refuse([left, right]: Doubt['pair']): never {
  throw new OpticError('overlap', `"${left}" and "${right}" overlap: writing one would undo the other.`)
}

/** Throws if one optic visibly writes a place that is, or is inside, another one's. Only data can settle the doubts. */
export function refuseOverlap(lenses: readonly AnyOptic[]): Doubt[] {
  const known: Step[] = []
  const claims = lenses.flatMap((lens, position) =>
    placesOf(lens.steps, known).map((place) => ({ lens, position, place })),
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

function fociOf(way: readonly Step[], source: unknown, optic: AnyOptic): unknown[] {
  return way.reduce((values, step) => values.flatMap((value) => partsFoundBy(step, value, optic)), [source])
}

export function settleDoubt({ pair, containers }: Doubt, source: unknown): void {
  const isMap = ({ way }: Hop): boolean =>
    fociOf(way, source, pair[0]).every((container) => ['map', 'collection'].includes(sortOf(container)))
  if (!containers.some(isMap)) refuse(pair)
}
