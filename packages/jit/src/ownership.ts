/** The keys that lead to an object, as far as the code shows them. An empty one may be any key. */
export type Place = readonly string[]

/**
 * What lets a batch copy a shared parent once. Each place has a variable, which holds the copy last made there.
 * That copy is written in place for as long as no user's code can have seen it. The test is by identity, at run
 * time, so `at(-1)` meeting `at(2)` needs no special care.
 */
export type Owned = Place[]

export function variableFor(owned: Owned, place: Place): string {
  const known = owned.findIndex(
    (other) => other.join('.') === place.join('.') && other.length === place.length,
  )
  return `own${known < 0 ? owned.push(place) - 1 : known}`
}

/** Statements that give up every copy that may be at `seen` or inside it. */
export function release(owned: Owned, seen: Place): string {
  const mayBeInside = (place: Place): boolean =>
    seen.every((key, depth) => depth in place && (!key || !place[depth] || key === place[depth]))
  return owned.map((place, index) => (mayBeInside(place) ? `own${index} = null\n` : '')).join('')
}
