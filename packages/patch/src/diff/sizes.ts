// Whether a container's operations are longer, as JSON, than one that replaces it. The values that they carry are in
// both, so it is their own text against that of what they keep. That is measured only as far as it takes to tell.

import { COMPUTED, type Fields, heldIn, isJsonObject, isOmitted, isReference, timeOf } from '../json.js'
import type { Key } from './findings.js'

/** Text that is yet to be measured: numbers of characters, and the pieces of what lies deeper. */
export interface Pieces extends Iterator<number | Pieces> {}

/** The length of a text inside JSON's quotes. */
export const quotedLength = (text: string): number => JSON.stringify(text).length - 2

/** The length of an operation with its comma, but without its value. */
export function operationLength(op: string, pathLength: number, fromLength?: number): number {
  const rest =
    fromLength === undefined ? (op === 'remove' ? 0 : ',"value":'.length) : ',"from":""'.length + fromLength
  return '{"op":"","path":""},'.length + op.length + pathLength + rest
}

/** Never more than the value's length as JSON, but for a getter, which is not run, and counts as too long to send. */
export function piecesOf(value: unknown): number | Pieces {
  if (value === COMPUTED) return Infinity
  if (typeof value === 'string') return value.length + 2
  if (typeof value === 'number' && Number.isFinite(value)) return String(value).length
  if (!isReference(value)) return value === false ? 'false'.length : 'null'.length
  if (Array.isArray(value) || isJsonObject(value)) return piecesApartFrom(value)
  return Number.isFinite(timeOf(value)) ? '"1970-01-01T00:00:00.000Z"'.length : 1
}

/** A container's text, without the values under `keys`. */
export function* piecesApartFrom(container: unknown[] | Fields, keys?: ReadonlySet<Key>): Pieces {
  // An opening bracket. Then each part has a comma or the closing one after it.
  yield 1
  if (Array.isArray(container)) {
    yield Math.max(1, container.length)
    for (let index = 0; index < container.length; index++)
      if (!keys?.has(index)) yield piecesOf(container[index])
    return
  }
  for (const key of Object.keys(container)) {
    const value = heldIn(container, key)
    if (value !== COMPUTED && isOmitted(value)) continue
    yield key.length + '"":,'.length
    if (!keys?.has(key)) yield piecesOf(value)
  }
}

/** Takes pieces off the top of a stack, down to `floor`, until they come to `wanted`. Returns what they came to. */
export function measure(stack: (number | Pieces)[], floor: number, wanted: number): number {
  let length = 0
  while (length < wanted && stack.length > floor) {
    const top = stack.pop() as number | Pieces
    if (typeof top === 'number') length += top
    else {
      const next = top.next()
      if (!next.done) stack.push(top, next.value)
    }
  }
  return length
}
