// Closures that all templates share, until they have something faster. The commonest steps get a short way through
// plain data.

import {
  copierFor,
  copyOfArray,
  type Fields,
  isPlainArray,
  isPosition,
  isSame,
  type PartStep,
  type Run,
  shapesAt,
  type TemplateStep,
} from '@refracto/core'
import type { Join } from './compose.js'
import { throughStep } from './general.js'

/** Writes a field, and copies its object by shape. */
export function writeField(step: TemplateStep, rest: Run, general: Run): Run {
  const key = step.field as PropertyKey
  const copyOf = copierFor(key, shapesAt(step))
  return (source, argument, optic) => {
    const part = typeof source === 'object' ? (source as Fields | null)?.[key] : undefined
    if (part === undefined) return general(source, argument, optic)
    const next = rest(part, argument, optic)
    if (isSame(next, part)) return source
    const copy = copyOf(source as Fields)
    if (!copy) return (step.bind(optic) as PartStep).write(source, next, optic)
    copy[key] = next
    return copy
  }
}

/** `at`, where its key is an index into a plain array. */
export function throughElement({ parameterIn }: TemplateStep, reads: boolean, rest: Run, general: Run): Run {
  return (source, argument, optic) => {
    const index = parameterIn(optic)
    let part: unknown
    if (!isPosition(index) || !isPlainArray(source) || (part = source[index]) === undefined)
      return general(source, argument, optic)
    const next = rest(part, argument, optic)
    if (reads) return next
    if (isSame(next, part)) return source
    const copy = copyOfArray(source)
    copy[index] = next
    return copy
  }
}

export const throughShared: Join = (step, operation, rest) => {
  const [{ field }, { reads }] = [step, operation]
  const general = throughStep(step, operation, rest)
  if (step.deletes) return general
  if (field !== undefined && !reads) return writeField(step, rest, general)
  return step.parameter === 'index or key' ? throughElement(step, reads, rest, general) : general
}
