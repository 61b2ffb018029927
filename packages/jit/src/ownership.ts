import type { Chain, Step } from '@refracto/core'
import { type Code, js, statements } from './code.js'
import type { Scope } from './scope.js'

/** The keys that lead to an object, as far as a shape shows them. An `undefined` one may be any key. */
export type Place = readonly (string | undefined)[]

/** The place that a step leads to. A guard stays where it is. */
export function placeAfter(place: Place, { form, field }: Step): Place {
  if (form === 'guard') return place
  return [...place, field === undefined || typeof field === 'symbol' ? undefined : String(field)]
}

const idOf = (place: Place): string => JSON.stringify(place)

function mayBeInside(place: Place, outer: Place): boolean {
  const mayMeet = (key: string | undefined, depth: number): boolean =>
    key === undefined || place[depth] === undefined || key === place[depth]
  return place.length >= outer.length && outer.every(mayMeet)
}

/** The places whose objects a chain may copy. */
function placesOf({ steps }: Chain): Place[] {
  const places: Place[] = []
  let place: Place = []
  for (const step of steps) {
    if (step.form !== 'guard') places.push(place)
    place = placeAfter(place, step)
  }
  return places
}

/**
 * What lets a batch copy a shared parent once. Each place that several of its chains pass has a variable, which
 * holds the copy last made there. That copy is written in place for as long as no user's code can have seen it. The
 * test is by identity, at run time, so `at(-1)` meeting `at(2)` needs no special care.
 */
export class Ownership {
  readonly #shared = new Map<string, { readonly place: Place; readonly variable: Code }>()

  constructor(scope: Scope, chains: readonly Chain[]) {
    const passed = new Set<string>()
    for (const place of chains.flatMap(placesOf)) {
      const id = idOf(place)
      if (passed.has(id) && !this.#shared.has(id))
        this.#shared.set(id, { place, variable: scope.atStart('own', js`null`) })
      passed.add(id)
    }
  }

  variableAt(place: Place): Code | undefined {
    return this.#shared.get(idOf(place))?.variable
  }

  /** Statements that give up every copy that may be at `seen` or inside it. */
  release(seen: Place): Code {
    const inside = [...this.#shared.values()].filter(({ place }) => mayBeInside(place, seen))
    return statements(...inside.map(({ variable }) => js`${variable} = null`))
  }
}
