import type { Step } from '../engine.js'
import { OpticError } from '../errors.js'
import type { OpticObject } from '../optic.js'
import { EntryStep, PropStep } from '../steps/keyed.js'
import { PickStep } from '../steps/pick.js'

/** A place in the source: the first lens to reach it, whether that one writes all of it, and the places inside. */
interface Claim {
  readonly position: number
  readonly inside: Map<unknown, Claim>
  whole: boolean
}

interface Group {
  readonly lenses: readonly OpticObject[]
  lensAt(key: PropertyKey): OpticObject | undefined
}

function isGroup(step: Step | undefined): step is Step & Group {
  return step?.name === 'combine'
}

/** The steps that move. A `pick` on the way stays where it is, and an iso at the end covers all of its source. */
function moves(steps: readonly Step[]): Step[] {
  const moving: Step[] = []
  for (const step of steps) {
    const last = moving.at(-1)
    const member = isGroup(last) && step instanceof PropStep ? last.lensAt(step.key) : undefined
    if (member || (last instanceof PickStep && /^(prop|entry|pick)$/.test(step.name))) moving.pop()
    if (member) moving.push(...moves(member.steps))
    else if (step.name !== 'orElse') moving.push(step)
  }
  while (moving.at(-1)?.name === 'iso') moving.pop()
  return moving
}

/** Throws if one lens visibly writes a place that is, or is inside, another one's. */
export function refuseOverlap(lenses: readonly OpticObject[]): void {
  function enter(claims: Map<unknown, Claim>, key: unknown, position: number): Claim {
    const spelling = typeof key === 'number' ? String(key) : key
    const claim = claims.get(spelling) ?? { position, inside: new Map(), whole: false }
    claims.set(spelling, claim)
    return claim.whole ? take(claim, position) : claim
  }

  function take(claim: Claim, position: number): Claim {
    if (claim.position !== position) {
      const pair = `"${lenses[claim.position]}" and "${lenses[position]}"`
      throw new OpticError('overlap', `${pair} overlap: writing one would undo the other.`)
    }
    claim.whole = true
    return claim
  }

  function follow(start: Claim, steps: readonly Step[], position: number): void {
    const way = moves(steps)
    const last = way.at(-1)
    if (last instanceof PickStep || isGroup(last)) way.pop()
    // A custom step hides its way, so it is known to overlap only with itself.
    const keyOf = (step: Step): unknown =>
      step instanceof PropStep || step instanceof EntryStep ? step.key : step
    const end = way.reduce((claim, step) => enter(claim.inside, keyOf(step), position), start)
    if (last instanceof PickStep)
      for (const key of last.keys) take(enter(end.inside, key, position), position)
    else if (isGroup(last)) for (const lens of last.lenses) follow(end, lens.steps, position)
    else take(end, position)
  }

  const sources = new Map<unknown, Claim>()
  lenses.forEach((lens, position) => follow(enter(sources, 'source', position), lens.steps, position))
}
