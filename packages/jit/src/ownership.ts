/** The keys that lead to an object, as far as the code shows them. `null` may be any key. */
export type Place = readonly (string | null)[]

/**
 * Lets a batch copy a shared parent once. Each place has a variable, which holds the copy last made there. That
 * copy is written in place for as long as no user's code can have seen it. The test is by identity, at run time,
 * so `at(-1)` meeting `at(2)` needs no special care.
 */
export class Ownership {
  readonly #places = new Map<string, [name: string, place: Place]>()

  /** The variable for the copy at `place`. */
  variable(place: Place): string {
    const id = JSON.stringify(place)
    const entry = this.#places.get(id) ?? [`own${this.#places.size}`, place]
    this.#places.set(id, entry)
    return entry[0]
  }

  /** The variables for all copies that may be at `seen` or inside it. */
  within(seen: Place): string[] {
    const mayBeInside = (place: Place): boolean =>
      place.length >= seen.length && seen.every((key, depth) => !key || !place[depth] || key === place[depth])
    return [...this.#places.values()].filter(([, place]) => mayBeInside(place)).map(([name]) => name)
  }
}
