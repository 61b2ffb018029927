import { MISS } from '@refracto/core'
import type { Call } from './write.js'

/** Reading changes nothing, so it needs no drafts. */
export function read(call: Call, index: number, source: unknown): unknown {
  const { optic } = call
  const step = call.steps[index]?.bind(optic)
  if (!step) return call.atFocus(source, call.argument)
  if (step.form !== 'parts') {
    const part = step.read(source, optic)
    return part === MISS ? MISS : read(call, index + 1, part)
  }
  let result: unknown = MISS
  step.some(source, (part) => (result = read(call, index + 1, part)) !== MISS, optic)
  return result
}
