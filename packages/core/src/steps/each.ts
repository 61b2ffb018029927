import { type Change, withAllFields, withChanges } from '../data/copy.js'
import { type Fields, isSame } from '../data/fields.js'
import { isCollection, isPlain, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { TRAVERSAL } from '../traits.js'
import { type Blank, blankOf } from './blank.js'
import { mapByKey, type Replace, type Visit } from './by-key.js'
import { labelled } from './print.js'
import type { Chain, PartsStep } from './step.js'

/** Where more fields than this change, building the object anew is several times faster than copying it first. */
const MANY_FIELDS = 256

export type Keep = (part: unknown, key: unknown) => unknown

export class EachStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'each'
  readonly traits = TRAVERSAL
  readonly removes = true
  readonly elements = true

  constructor(readonly test?: Keep) {}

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
    const keys = this.test || !isPlain(source) ? [] : Object.keys(source)
    if (keys.length <= MANY_FIELDS) return mapByKey(this, source, f, chain)
    const all: Change[] = []
    const changes: Change[] = []
    for (const key of keys) {
      const part = (source as Fields)[key]
      const field: Change = [key, f(part, key)]
      all.push(field)
      if (!isSame(field[1], part)) changes.push(field)
    }
    if (changes.length > MANY_FIELDS) return withAllFields(source as Fields, all)
    return withChanges(source as Fields, changes, this, chain)
  }

  toString(): string {
    return this.test ? labelled(this.name) : '*'
  }
}

/** `each()` with no filter: one step serves every optic. */
export const EACH: PartsStep = /* @__PURE__ */ new EachStep()

export const EACH_THAT: Blank = /* @__PURE__ */ blankOf((test) => new EachStep(test as Keep))
