// Lines two lists up in one row of places. Each has an old element, a new one, or both.

import { matchEdited, type Rows } from './edited-rows.js'
import { commonSubsequence, item, matchEquals, type Matching, NONE } from './subsequence.js'

interface Moves {
  /** For each new element that is an old one out of order, that one's index. */
  readonly movedFrom: Matching
  readonly movesAway: Set<number>
}

export interface Alignment extends Moves {
  /** For each place, an index of the old list, or NONE. */
  readonly olds: number[]
  /** Likewise, of the new list. */
  readonly news: number[]
}

export function alignByPosition(length: number): Alignment {
  const indices = Array.from({ length }, (_, index) => index)
  return { olds: indices, news: indices, movedFrom: new Int32Array(length).fill(NONE), movesAway: new Set() }
}

/** The elements between two kept ones that are equal to none on the other side. */
function* gapsIn(
  kept: Matching,
  oldLength: number,
  moves: Moves,
): Generator<[olds: number[], news: number[]]> {
  for (let old = 0, next = 0; next < kept.length; old++, next++) {
    if (kept[next] === old) continue
    const [olds, news]: [number[], number[]] = [[], []]
    for (; kept[next] === NONE; next++) if (moves.movedFrom[next] === NONE) news.push(next)
    for (; old < (kept[next] ?? oldLength); old++) if (!moves.movesAway.has(old)) olds.push(old)
    yield [olds, news]
  }
}

/** Counts each edited row as kept, and gives it its old self's fingerprint. */
function keepEdited(kept: Matching, before: Int32Array, after: Int32Array, moves: Moves, rows: Rows): void {
  for (const [olds, news] of gapsIn(kept, before.length, moves)) {
    const hasChoice = olds.length * news.length > 1
    if (!hasChoice) continue
    matchEdited(olds, news, rows).forEach((old, index) => {
      if (old === NONE) return
      kept[item(news, index)] = old
      after[item(news, index)] = item(before, old)
    })
  }
}

/** Kept elements share a place. Between those, what goes shares one with what comes. */
function alignByContent(kept: Matching, oldLength: number, { movedFrom, movesAway }: Moves): Alignment {
  const olds: number[] = []
  const news: number[] = []
  for (let old = 0, next = 0, anchor = 0; old < oldLength || next < kept.length;) {
    // The next new element that is kept, and its old self, end the gap that is being filled.
    anchor = Math.max(anchor, next)
    while (kept[anchor] === NONE) anchor++
    const [isOldInGap, isNewInGap] = [old < (kept[anchor] ?? oldLength), next < anchor]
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
export function align(before: Int32Array, after: Int32Array, rows: Rows): Alignment {
  const kept = commonSubsequence(before, after)
  const movedFrom = matchEquals(before, after, kept)
  const moves = { movedFrom, movesAway: new Set(movedFrom.filter((index) => index !== NONE)) }
  keepEdited(kept, before, after, moves, rows)
  const byContent = alignByContent(kept, before.length, moves)
  if (before.length !== after.length) return byContent
  const writes = before.filter((value, index) => value !== after[index]).length
  return writes < countChanges(byContent, before, after) ? alignByPosition(before.length) : byContent
}
