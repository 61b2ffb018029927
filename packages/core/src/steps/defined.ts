import { MISS } from '../data/fields.js'
import { MAY_MISS } from '../traits.js'
import type { GuardStep } from './step.js'

class DefinedStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'defined'
  readonly callback = 'none'
  readonly traits = MAY_MISS
  readonly onMissing = 'miss'

  read(source: unknown): unknown {
    return source ?? MISS
  }

  toString(): string {
    return '?'
  }
}

/** It takes no argument, so one step serves every optic. */
export const DEFINED: GuardStep = /* @__PURE__ */ new DefinedStep()
