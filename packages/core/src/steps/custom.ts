import { MISS } from '../data/inspect.js'
import type { Mapper, PartsStep, PartStep } from '../engine.js'
import { MAY_MISS } from '../traits.js'
import { labelled } from './print.js'

export type Put = (source: unknown, value: unknown) => unknown
export type Collect = (source: unknown) => Iterable<unknown>
export type Modify = (source: unknown, f: Mapper) => unknown

/** The write of a read-only step, which the optic's kind keeps out of reach. */
export const unchanged: Put = (source) => source

/** A traversal's `modify`. It asks for a rebuild only if there is something to put back. */
export function rebuilding(collect: Collect, rebuild: Put): Modify {
  return (source, f) => {
    const parts = [...collect(source)]
    const values = parts.map(f)
    return values.every((value, index) => Object.is(value, parts[index])) ? source : rebuild(source, values)
  }
}

/** `iso`, `lens`, `prism`, `optional` and `getter`. */
export class CustomPartStep implements PartStep {
  readonly form = 'part'

  constructor(
    readonly name: string,
    readonly traits: number,
    readonly get: Mapper,
    readonly put: Put,
    readonly label = name,
  ) {}

  read(source: unknown): unknown {
    const part = this.get(source)
    return part === undefined && this.traits & MAY_MISS ? MISS : part
  }

  write(source: unknown, value: unknown): unknown {
    return this.put(source, value)
  }

  toString(): string {
    return labelled(this.label)
  }
}

/** `traversal`, `fold` and `setter`. */
export class CustomPartsStep implements PartsStep {
  readonly form = 'parts'

  constructor(
    readonly name: string,
    readonly traits: number,
    readonly collect: Collect,
    readonly modify: Modify,
    readonly label = name,
  ) {}

  some(source: unknown, visit: (part: unknown) => boolean): boolean {
    for (const part of this.collect(source)) if (visit(part)) return true
    return false
  }

  map(source: unknown, f: Mapper): unknown {
    let changed = false
    // The user's function may copy regardless, so its result counts only if a part changed.
    const result = this.modify(source, (part) => {
      const next = f(part)
      changed ||= !Object.is(next, part)
      return next
    })
    return changed ? result : source
  }

  toString(): string {
    return labelled(this.label)
  }
}
