import { type AnyOptic, located, partsFoundBy, type Step } from '@refracto/core'

/** What one step met and found. */
export interface Stage {
  readonly step: Step
  readonly met: readonly unknown[]
  readonly found: unknown[]
  /** The first value on which the step threw, and what it threw. */
  failure?: { readonly value: unknown; readonly error: unknown }
}

/** Takes an optic through data one step at a time. It notes what is thrown, and goes on with what is left. */
export function trace(optic: AnyOptic, sources: readonly unknown[]): Stage[] {
  let met = sources
  return optic.steps.map((step) => {
    const stage: Stage = { step, met, found: [] }
    for (const value of met) {
      try {
        partsFoundBy(step, value, optic, stage.found)
      } catch (error) {
        stage.failure ??= { value, error: sources.length === 1 ? located(error, sources[0], optic) : error }
      }
    }
    met = stage.found
    return stage
  })
}
