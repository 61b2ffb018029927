// Which part of the parsed text each part of a new value stands for.

import { type Fields, isObject, isSame } from '@refracto/core'
import { type Origin, originOf } from './parse.js'
import { keptSpelling } from './spellings.js'

/** For each element, where it was, as far as the values show that. */
type Alignment = readonly (number | undefined)[]

/** Where the elements of `shorter` are in `longer`, if leaving others out gives it. One that equals such another could be either. */
function placesIn(longer: readonly unknown[], shorter: readonly unknown[]): Alignment {
  const places: number[] = []
  const leftOut = new Set<unknown>()
  for (const [index, element] of longer.entries()) {
    if (places.length < shorter.length && isSame(element, shorter[places.length])) places.push(index)
    else leftOut.add(element)
  }
  if (places.length < shorter.length) return []
  return places.map((place) => (leftOut.has(longer[place]) ? undefined : place))
}

function align(
  before: readonly unknown[],
  after: readonly unknown[],
  replaced: readonly unknown[],
): Alignment {
  if (after.length < before.length) return placesIn(before, after)
  if (after.length > before.length) {
    const alignment: number[] = []
    for (const [index, place] of placesIn(after, before).entries())
      if (place !== undefined) alignment[place] = index
    return alignment
  }
  const known = new Set(before)
  const hasMoved = replaced.length > 1 && replaced.some((element) => known.has(element))
  return hasMoved ? [] : [...after.keys()]
}

/** A container of the new value, and the parsed one that it stands for. */
export class Counterpart {
  private readonly alignment: Alignment | undefined
  /** Several new rows may be in another order than the old ones. */
  readonly hasManyNewParts: boolean = false

  constructor(
    container: object,
    private readonly origin: Origin,
    /** Otherwise it is only in the same position. */
    readonly isSure: boolean,
  ) {
    const { held } = origin
    if (!Array.isArray(container) || !Array.isArray(held)) return
    const replaced = Array.from(container).filter((element, index) => !isSame(element, held[index]))
    this.alignment = align(held, container, replaced)
    this.hasManyNewParts = replaced.length > 1
  }

  /** For `container`, which is at `key` in what `outer` is for. */
  static of(container: object, outer: Counterpart | undefined, key: string): Counterpart | undefined {
    const own = originOf(container)
    if (own) return new Counterpart(container, own, true)
    const was = outer?.heldAt(outer.oldKeyOf(key))
    const origin = isObject(was) && originOf(was)
    return outer && origin
      ? new Counterpart(container, origin, outer.isSure && !outer.hasManyNewParts)
      : undefined
  }

  /** How the number at `key` was written, if it is the one that was parsed there. */
  spellingOf(key: string, value: number): string | undefined {
    const oldKey = this.oldKeyOf(key)
    if (!isSame(value, this.heldAt(oldKey))) return undefined
    return keptSpelling(this.origin.spelt[oldKey as PropertyKey] as string)
  }

  private oldKeyOf(key: string): PropertyKey | undefined {
    return this.alignment ? this.alignment[Number(key)] : key
  }

  private heldAt(oldKey: PropertyKey | undefined): unknown {
    const held: Fields = this.origin.held
    return oldKey !== undefined && Object.hasOwn(held, oldKey) ? held[oldKey] : undefined
  }
}
