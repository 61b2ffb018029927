import { type Change, withAllFields, withChanges } from '../data/copy.js'
import { type Fields, isSame } from '../data/fields.js'
import { isCollection, isPlain, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { TRAVERSAL } from '../traits.js'
import { mapByKey, type Replace, type Visit } from './by-key.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled } from './print.js'
import type { AnyOptic, PartsStep } from './step.js'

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

  get callback(): 'none' | 'test' {
    return this.test ? 'test' : 'none'
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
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
    if (!isCollection(source)) return wrongShape('a container', source, this, optic)
    for (const [key, part] of source.entries()) if (offer(part, key)) return true
    return false
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const keys = this.test || !isPlain(source) ? [] : Object.keys(source)
    if (keys.length <= MANY_FIELDS) return mapByKey(this, source, f, optic)
    const all: Change[] = []
    const changes: Change[] = []
    for (const key of keys) {
      const part = (source as Fields)[key]
      const field: Change = [key, f(part, key)]
      all.push(field)
      if (!isSame(field[1], part)) changes.push(field)
    }
    if (changes.length > MANY_FIELDS) return withAllFields(source as Fields, all)
    return withChanges(source as Fields, changes, this, optic)
  }

  toString(): string {
    return this.test ? labelled(this.name) : '*'
  }
}

/** `each()` with no filter: one step serves every optic. */
export const EACH: PartsStep = /* @__PURE__ */ new EachStep()

export const EACH_THAT: StepFactory = /* @__PURE__ */ factoryOf((test) => new EachStep(test as Keep), 'test')
