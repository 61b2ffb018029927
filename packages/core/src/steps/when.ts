import { MISS } from '../data/fields.js'
import { OPTIONAL } from '../traits.js'
import { type Blank, blankOf } from './blank.js'
import { labelled } from './print.js'
import type { GuardStep, Mapper } from './step.js'

export class WhenStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'when'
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

export const WHEN: Blank = /* @__PURE__ */ blankOf((test) => new WhenStep(test as Mapper))
