import { type Chain, MISS, type Step, WRITE_ONLY } from '@refracto/core'

/** What one step met and found. */
export interface Stage {
  readonly step: Step
  readonly met: readonly unknown[]
  readonly found: unknown[]
  /** The first value on which the step threw, and what it threw. */
  failure?: { readonly value: unknown; readonly error: unknown }
}

function findIn(value: unknown, { step, found }: Stage, chain: Chain): void {
  if (step.form !== 'parts') {
    const part = step.read(value, chain)
    if (part !== MISS) found.push(part)
  } else if (step.traits & WRITE_ONLY) step.map(value, (part) => found.push(part) && part, chain)
  else step.some(value, (part) => !found.push(part), chain)
}

/** Takes an optic through data one step at a time. It notes what is thrown, and goes on with what is left. */
export function trace(chain: Chain, sources: readonly unknown[]): Stage[] {
  let met = sources
  return chain.steps.map((step) => {
    const stage: Stage = { step, met, found: [] }
    for (const value of met) {
      try {
        findIn(value, stage, chain)
      } catch (error) {
        stage.failure ??= { value, error }
      }
    }
    met = stage.found
    return stage
  })
}
