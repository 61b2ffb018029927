import { PART } from '../traits.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled } from './print.js'
import type { GuardStep } from './step.js'

export class OrElseStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'orElse'
  readonly callback = 'none'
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

export const OR_ELSE: StepFactory = /* @__PURE__ */ factoryOf((fallback) => new OrElseStep(fallback), 'value')
