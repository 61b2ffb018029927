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
  readonly name: string
  readonly traits: number
  readonly #label: string
  readonly #get: Mapper
  readonly #put: Put

  constructor(name: string, traits: number, get: Mapper, put: Put, label = name) {
    this.name = name
    this.traits = traits
    this.#label = label
    this.#get = get
    this.#put = put
  }

  read(source: unknown): unknown {
    const get = this.#get
    const part = get(source)
    return part === undefined && this.traits & MAY_MISS ? MISS : part
  }

  write(source: unknown, value: unknown): unknown {
    const put = this.#put
    return put(source, value)
  }

  toString(): string {
    return labelled(this.#label)
  }
}

/** `traversal`, `fold` and `setter`. */
export class CustomPartsStep implements PartsStep {
  readonly form = 'parts'
  readonly name: string
  readonly traits: number
  readonly #label: string
  readonly #collect: Collect
  readonly #modify: Modify

  constructor(name: string, traits: number, collect: Collect, modify: Modify, label = name) {
    this.name = name
    this.traits = traits
    this.#label = label
    this.#collect = collect
    this.#modify = modify
  }

  some(source: unknown, visit: (part: unknown) => boolean): boolean {
    const collect = this.#collect
    for (const part of collect(source)) if (visit(part)) return true
    return false
  }

  map(source: unknown, f: Mapper): unknown {
    const modify = this.#modify
    let changed = false
    // The user's function may copy regardless, so its result counts only if a part changed.
    const result = modify(source, (part) => {
      const next = f(part)
      changed ||= !Object.is(next, part)
      return next
    })
    return changed ? result : source
  }

  toString(): string {
    return labelled(this.#label)
  }
}
