import { type Change, withManyFields, withChanges } from '../data/copy.js'
import { isSame } from '../data/fields.js'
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
      // V8 reads a field fastest in a `for…in`, and there makes this test of its key free.
      for (const key in source)
        if (Object.prototype.hasOwnProperty.call(source, key) && offer(source[key], key)) return true
      return false
    }
    if (!isCollection(source)) return wrongShape('a container', source, this, optic)
    for (const [key, part] of source.entries()) if (offer(part, key)) return true
    return false
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    if (!isPlain(source)) return mapByKey(this, source, f, optic)
    const { test } = this
    let changes: Change[] | undefined
    for (const key in source) {
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue
      const part = source[key]
      const next = test && !test(part, key) ? part : f(part, key)
      if (!isSame(next, part)) (changes ??= []).push([key, next])
    }
    if (!changes) return source
    return changes.length > MANY_FIELDS
      ? withManyFields(source, changes)
      : withChanges(source, changes, this, optic)
  }

  toString(): string {
    return this.test ? labelled(this.name) : '*'
  }
}

/** `each()` with no filter: one step serves every optic. */
export const EACH: PartsStep = /* @__PURE__ */ new EachStep()

export const EACH_THAT: StepFactory = /* @__PURE__ */ factoryOf((test) => new EachStep(test as Keep), 'test')
