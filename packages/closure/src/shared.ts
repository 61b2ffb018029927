// Closures that all places share, until they have something faster. The commonest steps get a short way through
// plain data.

import {
  copyByShape,
  copyOfArray,
  type Fields,
  holeAt,
  isPlainArray,
  isPosition,
  isRead,
  isSame,
  type PartStep,
  type Run,
  type Shapes,
} from '@refracto/core'
import type { Join, Leg } from './compose.js'
import { throughStep } from './general.js'

/** It copies by shape. Given `seen`, it notes there which shapes it meets. */
export function writeField({ place }: Leg, rest: Run, seen?: Shapes): Run {
  const key = place.field as PropertyKey
  const step = place.step as PartStep
  return (source, argument, chain) => {
    const part = step.read(source, chain)
    const next = rest(part, argument, chain)
    if (isSame(next, part)) return source
    const copy = part !== undefined && copyByShape(source as Fields, key, seen)
    if (!copy) return step.write(source, next, chain)
    copy[key] = next
    return copy
  }
}

/** `at`, where its key is an index into a plain array. */
export function throughElement({ laterHoles, operation }: Leg, rest: Run, general: Run): Run {
  const reads = isRead(operation)
  return (source, argument, chain) => {
    const index = holeAt(chain, laterHoles)
    let part: unknown
    if (!isPosition(index) || !isPlainArray(source) || (part = source[index]) === undefined)
      return general(source, argument, chain)
    const next = rest(part, argument, chain)
    if (reads) return next
    if (isSame(next, part)) return source
    const copy = copyOfArray(source)
    copy[index] = next
    return copy
  }
}

export const throughShared: Join = (leg, rest) => {
  const { field, step, shapes } = leg.place
  if (leg.removes) return throughStep(leg, rest)
  if (field !== undefined && !isRead(leg.operation)) return writeField(leg, rest, shapes)
  const general = throughStep(leg, rest)
  return step.hole === 'index or key' ? throughElement(leg, rest, general) : general
}
