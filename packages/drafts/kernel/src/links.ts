/** The link of a slot that was given an object from outside the tree of drafts. */
export const ASSIGNED = 'assigned'

/** What a draft knows of one of its slots. A slot with no link holds a primitive, or an unread part of the source. */
export type Link<Draft> = Draft | typeof ASSIGNED

/** A Map from slots to links. Most drafts have one link, and making a real Map for it would double their cost. */
export class Links<Link> {
  private slot: unknown
  private only: Link | undefined
  // On Hermes each field costs as much as a call, so these are added only when they are needed.
  declare private all?: Map<unknown, Link>
  /** Once an array has links for many elements, they are in a list like it, which can be rearranged as it is. */
  declare private elements?: (Link | undefined)[]

  constructor(slot?: unknown, link?: Link) {
    this.slot = slot
    this.only = link
  }

  get(slot: unknown): Link | undefined {
    if (this.elements && typeof slot === 'number') return this.elements[slot]
    return this.all ? this.all.get(slot) : slot === this.slot ? this.only : undefined
  }

  /** No link unlinks. */
  set(slot: unknown, link: Link | undefined, isOfArray = false): void {
    if (!link && !this.get(slot)) return
    if (this.elements && typeof slot === 'number') this.elements[slot] = link
    // NaN, which a Map may have as a key, is not even equal to itself.
    else if (!this.all && (slot === this.slot || (!this.only && !Number.isNaN(slot)))) {
      this.slot = slot
      this.only = link
    } else if (!link) this.all?.delete(slot)
    else this.setAnother(slot, link, isOfArray)
  }

  private setAnother(slot: unknown, link: Link, isOfArray: boolean): void {
    // A list is as long as the array, so a few links into a long array do without.
    if (isOfArray && typeof slot === 'number' && slot < 64 * (this.all?.size ?? 1))
      this.list(slot + 1)[slot] = link
    else (this.all ??= new Map(this.only && [[this.slot, this.only]])).set(slot, link)
  }

  forEach(visit: (link: Link, slot: unknown) => void): void {
    if (this.all) this.all.forEach(visit)
    else if (this.only) visit(this.only, this.slot)
    this.elements?.forEach((link, index) => link && visit(link, index))
  }

  /** The elements' links, by index, in a list of at least this length. */
  list(length: number): (Link | undefined)[] {
    const list = this.elements ?? this.startList()
    if (list.length < length) list.length = length
    return list
  }

  private startList(): (Link | undefined)[] {
    const list: (Link | undefined)[] = []
    this.forEach((link, slot) => {
      if (typeof slot !== 'number') return
      list[slot] = link
      this.set(slot, undefined)
    })
    return (this.elements = list)
  }
}
