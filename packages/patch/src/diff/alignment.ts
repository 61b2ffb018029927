// Lines two lists up in one row of places. Each has an old element, a new one, or both.

import { commonSubsequence, item, matchEquals, type Matching, NONE } from './subsequence.js'

export interface Alignment {
  /** For each place, an index of the old list, or NONE. */
  readonly olds: number[]
  /** Likewise, of the new list. */
  readonly news: number[]
  /** For each new element that is an old one out of order, that one's index. */
  readonly movedFrom: Matching
  readonly movesAway: Set<number>
}

export function alignByPosition(length: number): Alignment {
  const indices = Array.from({ length }, (_, index) => index)
  return { olds: indices, news: indices, movedFrom: new Int32Array(length).fill(NONE), movesAway: new Set() }
}

/** Equal elements share a place where their order allows. Between those, what goes shares one with what comes. */
function alignByContent(before: Int32Array, after: Int32Array): Alignment {
  const kept = commonSubsequence(before, after)
  const movedFrom = matchEquals(before, after, kept)
  const movesAway = new Set(movedFrom.filter((index) => index !== NONE))
  const olds: number[] = []
  const news: number[] = []
  for (let old = 0, next = 0, anchor = 0; old < before.length || next < after.length;) {
    // The next new element that is kept, and its old self, end the gap that is being filled.
    anchor = Math.max(anchor, next)
    while (kept[anchor] === NONE) anchor++
    const [isOldInGap, isNewInGap] = [old < (kept[anchor] ?? before.length), next < anchor]
    const isAnchor = !isOldInGap && !isNewInGap
    const leaves = isOldInGap && movesAway.has(old)
    const arrives = !leaves && isNewInGap && movedFrom[next] !== NONE
    olds.push(isAnchor || (isOldInGap && !arrives) ? old++ : NONE)
    news.push(isAnchor || (isNewInGap && !leaves) ? next++ : NONE)
  }
  return { olds, news, movedFrom, movesAway }
}

function countChanges({ olds, news, movesAway }: Alignment, before: Int32Array, after: Int32Array): number {
  return olds.filter((old, place) => before[old] !== after[item(news, place)]).length - movesAway.size
}

/** Takes the elements' fingerprints. Where many are equal, as in a grid, writes in place may explain it best. */
export function align(before: Int32Array, after: Int32Array): Alignment {
  const byContent = alignByContent(before, after)
  if (before.length !== after.length) return byContent
  const writes = before.filter((value, index) => value !== after[index]).length
  return writes < countChanges(byContent, before, after) ? alignByPosition(before.length) : byContent
}
