import { isSame, MISS } from '../data/fields.js'
import { MAY_MISS } from '../traits.js'
import { labelled } from './print.js'
import type { Mapper, PartsStep, PartStep } from './step.js'

// A user's function is never called as a method: built-ins such as `btoa` refuse a strange `this`.

export type Put = (source: unknown, value: unknown) => unknown
export type Collect = (source: unknown) => Iterable<unknown>
export type Modify = (source: unknown, f: Mapper) => unknown

/** The write of a read-only step, which the optic's kind keeps out of reach. */
export const unchanged: Put = (source) => source

/** A traversal's `modify`. With no parts there is nothing to rebuild from. */
export function rebuilding(collect: Collect, rebuild: Put): Modify {
  return (source, f) => {
    const values = [...collect(source)].map(f)
    return values.length ? rebuild(source, values) : source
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
    const { get } = this
    const part = get(source)
    return part === undefined && this.traits & MAY_MISS ? MISS : part
  }

  write(source: unknown, value: unknown): unknown {
    const { put } = this
    return put(source, value)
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
    const { collect } = this
    for (const part of collect(source)) if (visit(part)) return true
    return false
  }

  map(source: unknown, f: Mapper): unknown {
    const { modify } = this
    let changed = false
    // The user's function may copy regardless, so its result counts only if a part changed.
    const result = modify(source, (part) => {
      const next = f(part)
      changed ||= !isSame(next, part)
      return next
    })
    return changed ? result : source
  }

  toString(): string {
    return labelled(this.label)
  }
}
