import { MISS } from '../data/fields.js'
import { WRITE_ONLY } from '../traits.js'
import type { AnyOptic, Step } from './step.js'

/** Adds to `found` all that a step of any form finds in one value. */
export function partsFoundBy(step: Step, source: unknown, optic: AnyOptic, found: unknown[] = []): unknown[] {
  const note = (part: unknown): unknown => {
    if (part !== MISS) found.push(part)
    return part
  }
  const visit = (part: unknown): false => {
    note(part)
    return false
  }
  if (step.form !== 'parts') note(step.read(source, optic))
  // A setter shows its parts only to a write.
  else if (step.traits & WRITE_ONLY) step.map(source, note, optic)
  else step.some(source, visit, optic)
  return found
}
