/** A Map from keys to links. Most drafts have one, and making a real Map for it would double their cost. */
export class Links<Link> {
  #key: unknown
  #only: Link | undefined
  #all: Map<unknown, Link> | undefined

  get(key: unknown): Link | undefined {
    return this.#all ? this.#all.get(key) : key === this.#key ? this.#only : undefined
  }

  /** No link unlinks. */
  set(key: unknown, link: Link | undefined): void {
    // NaN, which a Map may have as a key, is not even equal to itself.
    const fitsAlone = key === this.#key || (!this.#only && !Number.isNaN(key))
    if (!this.#all && fitsAlone) {
      this.#key = key
      this.#only = link
    } else if (!link) this.#all?.delete(key)
    else {
      this.#all ??= new Map(this.#only && [[this.#key, this.#only]])
      this.#all.set(key, link)
    }
  }

  forEach(visit: (link: Link, key: unknown) => void): void {
    if (this.#all) this.#all.forEach(visit)
    else if (this.#only) visit(this.#only, this.#key)
  }
}

/** An array's links. Once it has several elements', they are in a list like it, which can be rearranged as it is. */
export class ElementLinks<Link> extends Links<Link> {
  #list: (Link | undefined)[] | undefined
  #count = 0

  override get(key: unknown): Link | undefined {
    return this.#list && typeof key === 'number' ? this.#list[key] : super.get(key)
  }

  override set(key: unknown, link: Link | undefined): void {
    if (!link && !this.get(key)) return
    // A list is as long as the array, so a few links into a long array do without.
    if (typeof key === 'number' && (this.#list || ++this.#count > Math.max(1, key / 64)))
      this.list(key + 1)[key] = link
    else super.set(key, link)
  }

  override forEach(visit: (link: Link, key: unknown) => void): void {
    super.forEach(visit)
    this.#list?.forEach((link, index) => link && visit(link, index))
  }

  /** The elements' links, by index, in a list of at least this length. */
  list(length: number): (Link | undefined)[] {
    const list = this.#list ?? this.#startList()
    if (list.length < length) list.length = length
    return list
  }

  #startList(): (Link | undefined)[] {
    const list: (Link | undefined)[] = []
    super.forEach((link, key) => {
      if (typeof key !== 'number') return
      list[key] = link
      super.set(key, undefined)
    })
    return (this.#list = list)
  }
}
