/** A Map from keys to drafts. Most drafts have one child, and making a real Map for it would double their cost. */
export class Links<Linked> {
  #key: unknown
  #only: Linked | undefined
  #all: Map<unknown, Linked> | undefined

  get(key: unknown): Linked | undefined {
    return this.#all ? this.#all.get(key) : key === this.#key ? this.#only : undefined
  }

  set(key: unknown, linked: Linked): void {
    if (this.#all) this.#all.set(key, linked)
    else if (typeof key === 'string' && (!this.#only || key === this.#key)) {
      this.#key = key
      this.#only = linked
    } else {
      const all = new Map<unknown, Linked>()
      this.forEach((other, otherKey) => all.set(otherKey, other))
      this.#all = all.set(key, linked)
    }
  }

  delete(key: unknown): void {
    if (this.#all) this.#all.delete(key)
    else if (key === this.#key) this.#only = undefined
  }

  forEach(visit: (linked: Linked, key: unknown) => void): void {
    if (this.#all) this.#all.forEach(visit)
    else if (this.#only) visit(this.#only, this.#key)
  }
}
