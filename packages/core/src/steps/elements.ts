import { type Change, closeUp, withChanges } from '../data/copy.js'
import { isMap, isObject, isPlainArray, isSet, MISS } from '../data/inspect.js'
import type { Chain, PartsStep } from '../engine.js'
import { wrongShape } from '../errors.js'
import { OPTIONAL, TRAVERSAL } from '../traits.js'
import { labelled } from './print.js'

type Visit = (part: unknown, key: unknown) => boolean
type Replace = (part: unknown, key: unknown) => unknown

/** `map` for any step whose `some` gives keys. Where `f` returns MISS, the part is deleted. */
export function mapByKey(step: PartsStep, source: unknown, f: Replace, chain: Chain): unknown {
  const changes: Change[] = []
  const record: Visit = (part, key) => {
    const next = f(part, key)
    if (!Object.is(next, part)) changes.push([key, next])
    return false
  }
  step.some(source, record, chain)
  // `some` has thrown unless the source is an object.
  return withChanges(source as object, changes, step, chain)
}

export class EachStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'each'
  readonly traits = TRAVERSAL

  constructor(readonly keep?: (part: unknown, key: unknown) => unknown) {}

  some(source: unknown, visit: Visit, chain: Chain): boolean {
    const { keep } = this
    const offer: Visit = keep ? (part, key) => !!keep(part, key) && visit(part, key) : visit
    if (Array.isArray(source)) return source.some(offer)
    if (!isObject(source)) return wrongShape('a container', source, this, chain)
    if (!isMap(source) && !isSet(source)) return Object.keys(source).some((key) => offer(source[key], key))
    for (const [key, part] of source.entries()) if (offer(part, key)) return true
    return false
  }

  map(source: unknown, f: Replace, chain: Chain): unknown {
    if (!isPlainArray(source)) return mapByKey(this, source, f, chain)
    const { keep } = this
    let copy: unknown[] | undefined
    for (let index = 0; index < source.length; index++) {
      const part = source[index]
      if ((part === undefined && !(index in source)) || (keep && !keep(part, index))) continue
      const next = f(part, index)
      if (Object.is(next, part)) continue
      copy ??= source.slice()
      copy[index] = next
    }
    return copy?.includes(MISS) ? closeUp(copy) : (copy ?? source)
  }

  toString(): string {
    return this.keep ? labelled(this.name) : '*'
  }
}

/** `each()` with no filter: one step serves every optic. */
export const EACH: PartsStep = /* @__PURE__ */ new EachStep()

/** It has one focus at most, but as a `part` it would have to search again in order to write. */
export class FindStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'find'
  readonly traits = OPTIONAL

  constructor(readonly test: (element: unknown) => unknown) {}

  some(source: unknown, visit: Visit, chain: Chain): boolean {
    if (!Array.isArray(source)) return wrongShape('an array', source, this, chain)
    const { test } = this
    for (let index = 0; index < source.length; index++) {
      const part: unknown = source[index]
      if (part === undefined && !(index in source)) continue
      if (test(part)) return visit(part, index)
    }
    return false
  }

  map(source: unknown, f: Replace, chain: Chain): unknown {
    return mapByKey(this, source, f, chain)
  }

  toString(): string {
    return labelled(this.name)
  }
}
