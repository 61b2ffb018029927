import { PART } from '../traits.js'
import { type Blank, blankOf } from './blank.js'
import { labelled } from './print.js'
import type { GuardStep } from './step.js'

export class OrElseStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'orElse'
  readonly traits = PART
  readonly onMissing = 'build'

  constructor(readonly fallback: unknown) {}

  read(source: unknown): unknown {
    return source ?? this.fallback
  }

  toString(): string {
    return labelled(this.name)
  }
}

export const OR_ELSE: Blank = /* @__PURE__ */ blankOf((fallback) => new OrElseStep(fallback))
