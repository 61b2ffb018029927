// Each step is a closure around the rest. In a write, the rest returns its source's replacement. In a read, it
// returns MISS to go on, and anything else ends the walk as its result.

import type { Operation, Run, Template, TemplateStep } from '@refracto/core'

/** Puts a step in front of the rest. */
export type Join = (step: TemplateStep, operation: Operation, rest: Run) => Run

export function compose({ steps }: Template, operation: Operation, atFocus: Run, join: Join): Run {
  return steps.reduceRight((rest, step) => join(step, operation, rest), atFocus)
}
