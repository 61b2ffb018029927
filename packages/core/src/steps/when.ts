import { MISS } from '../data/fields.js'
import { OPTIONAL } from '../traits.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled } from './print.js'
import type { GuardStep, Mapper } from './step.js'

export class WhenStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'when'
  readonly callback = 'test'
  readonly traits = OPTIONAL

  constructor(readonly test: Mapper) {}

  read(source: unknown): unknown {
    const { test } = this
    return test(source) ? source : MISS
  }

  toString(): string {
    return labelled(this.name)
  }
}

export const WHEN: StepFactory = /* @__PURE__ */ factoryOf((test) => new WhenStep(test as Mapper), 'test')
