import { MISS } from '../data/fields.js'
import { OPTIONAL } from '../traits.js'
import { labelled } from './print.js'
import type { GuardStep } from './step.js'

export class WhenStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'when'
  readonly traits = OPTIONAL

  constructor(readonly test: (value: unknown) => unknown) {}

  read(source: unknown): unknown {
    const { test } = this
    return test(source) ? source : MISS
  }

  toString(): string {
    return labelled(this.name)
  }
}
