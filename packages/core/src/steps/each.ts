import { isCollection, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { TRAVERSAL } from '../traits.js'
import { mapByKey, type Replace, type Visit } from './by-key.js'
import { labelled } from './print.js'
import type { Chain, ElementsStep } from './step.js'

export class EachStep implements ElementsStep {
  readonly form = 'parts'
  readonly name = 'each'
  readonly traits = TRAVERSAL
  readonly removes = true
  readonly elements = true
  readonly identity: unknown

  constructor(readonly test?: (part: unknown, key: unknown) => unknown) {
    this.identity = test ? undefined : this
  }

  some(source: unknown, visit: Visit, chain: Chain): boolean {
    const { test } = this
    const offer: Visit = test ? (part, key) => !!test(part, key) && visit(part, key) : visit
    if (Array.isArray(source)) {
      // Not by `some`: Hermes has little stack for the callbacks of built-ins, and steps nest.
      for (let index = 0; index < source.length; index++)
        if (index in source && offer(source[index], index)) return true
      return false
    }
    if (isRecord(source)) {
      for (const key of Object.keys(source)) if (offer(source[key], key)) return true
      return false
    }
    if (!isCollection(source)) return wrongShape('a container', source, this, chain)
    for (const [key, part] of source.entries()) if (offer(part, key)) return true
    return false
  }

  map(source: unknown, f: Replace, chain: Chain): unknown {
    return mapByKey(this, source, f, chain)
  }

  toString(): string {
    return this.test ? labelled(this.name) : '*'
  }
}

/** `each()` with no filter: one step serves every optic. */
export const EACH: ElementsStep = /* @__PURE__ */ new EachStep()
