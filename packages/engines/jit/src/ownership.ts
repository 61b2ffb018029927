import { type Code, js, statements } from '@refracto/codegen'
import type { Template, TemplateStep } from '@refracto/core'
import type { Scope } from './scope.js'

/** The keys that lead to an object, as far as a template shows them. An `undefined` one may be any key. */
export type Location = readonly (string | undefined)[]

/** The location that a step leads to. A guard stays where it is. */
export function locationAfter(location: Location, { form, field }: TemplateStep): Location {
  if (form === 'guard') return location
  return [...location, field === undefined || typeof field === 'symbol' ? undefined : String(field)]
}

const idOf = (location: Location): string => JSON.stringify(location)

function mayBeInside(location: Location, outer: Location): boolean {
  const mayMeet = (key: string | undefined, depth: number): boolean =>
    key === undefined || location[depth] === undefined || key === location[depth]
  return location.length >= outer.length && outer.every(mayMeet)
}

/** The locations whose objects a template may copy. */
function locationsOf({ steps }: Template): Location[] {
  const locations: Location[] = []
  let location: Location = []
  for (const step of steps) {
    if (step.form !== 'guard') locations.push(location)
    location = locationAfter(location, step)
  }
  return locations
}

/**
 * What lets a batch copy a shared parent once. Each location that several of its writes pass has a variable, which
 * holds the copy last made there. That copy is written in place for as long as no user's code can have seen it. The
 * test is by identity, at run time, so `at(-1)` meeting `at(2)` needs no special care.
 */
export class Ownership {
  private readonly shared = new Map<string, { readonly location: Location; readonly variable: Code }>()

  constructor(scope: Scope, templates: readonly Template[]) {
    const passed = new Set<string>()
    for (const location of templates.flatMap(locationsOf)) {
      const id = idOf(location)
      if (passed.has(id) && !this.shared.has(id))
        this.shared.set(id, { location, variable: scope.atStart('own', js`null`) })
      passed.add(id)
    }
  }

  variableAt(location: Location): Code | undefined {
    return this.shared.get(idOf(location))?.variable
  }

  /** Statements that give up every copy that may be at `seen` or inside it. */
  release(seen: Location): Code {
    const inside = [...this.shared.values()].filter(({ location }) => mayBeInside(location, seen))
    return statements(...inside.map(({ variable }) => js`${variable} = null`))
  }
}
