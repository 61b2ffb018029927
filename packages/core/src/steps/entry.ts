import { withPart } from '../data/copy.js'
import { MISS } from '../data/fields.js'
import { PART } from '../traits.js'
import { lookUp } from './by-key.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled } from './print.js'
import type { AnyOptic, PartStep } from './step.js'

export class EntryStep implements PartStep {
  readonly form = 'part'
  readonly name = 'entry'
  readonly callback = 'none'
  readonly traits = PART
  readonly removes = true

  constructor(readonly key: unknown) {}

  read(source: unknown, optic: AnyOptic): unknown {
    const value = lookUp(source, this.key, this, optic)
    return value === MISS ? undefined : value
  }

  write(source: unknown, value: unknown, optic: AnyOptic): unknown {
    const next = value === undefined ? MISS : value
    if (next === MISS && lookUp(source, this.key, this, optic) === MISS) return source
    return withPart(source, this.key, next, this, optic)
  }

  keyIn(): unknown {
    return this.key
  }

  toString(): string {
    return labelled(this.name)
  }
}

export const ENTRY: StepFactory = /* @__PURE__ */ factoryOf((key) => new EntryStep(key), 'key')
