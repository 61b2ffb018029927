// For operations that take all the foci first, and put their new values back in a second walk.

import {
  type Fields,
  isObject,
  isSame,
  OpticError,
  type OpticObject,
  refilling,
  sortOf,
  type Traversal,
  typed,
} from '@refracto/core'
import { anyNests } from './optics/inner.js'

const contentsOf = (value: Fields): unknown[] =>
  /map|set|collection/.test(sortOf(value))
    ? [...(value as unknown as Map<unknown, unknown>).entries()].flat()
    : Object.entries(value).flat()

/** Whether two foci hold the same, as they do where a step has built each afresh. It does not look inside what they share. */
function areAlike(left: unknown, right: unknown): boolean {
  const pairs = [[left, right]]
  const seen = new Set<unknown>()
  for (const [one, other] of pairs) {
    if (isSame(one, other) || seen.has(one)) continue
    if (!isObject(one) || !isObject(other)) return false
    seen.add(one)
    const [ones, others] = [contentsOf(one), contentsOf(other)]
    if (ones.length !== others.length) return false
    ones.forEach((part, index) => pairs.push([part, others[index]]))
  }
  return true
}

/** The foci, and the function that gives the source with new values in their places. Call this before anyone sees the foci. */
export function takeFoci(
  optic: OpticObject,
  source: unknown,
): [foci: unknown[], putBack: (values: readonly unknown[]) => unknown] {
  const { collect, modify } = typed<Traversal<unknown, unknown>>(optic)
  const foci = collect(source)
  const refillWith = refilling(optic.steps, foci)
  if (!anyNests([optic])) return [foci, (values) => modify(source, refillWith(values))]

  function refuse(): never {
    const advice = 'Go on to a field of each, or use modify, which shows a parent its new children.'
    throw new OpticError(
      'overlap',
      `The foci of "${optic}" lie inside each other, and writing one would undo another. ${advice}`,
    )
  }

  function putBack(values: readonly unknown[]): unknown {
    // The first foci may have been changed in place since.
    const [asTheyWere, refill] = [collect(source), refillWith(values)]
    let position = 0
    const result = modify(source, (focus) => {
      if (position === foci.length) refuse()
      const [next, before] = [refill(focus), asTheyWere[position++]]
      return isSame(next, focus) || areAlike(focus, before) ? next : refuse()
    })
    return position === foci.length ? result : refuse()
  }
  return [foci, putBack]
}
