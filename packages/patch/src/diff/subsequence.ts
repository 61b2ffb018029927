// What two lists of numbers have in common, in the same order.

import { lastOf } from '../lists.js'

/** For each index of the second list, an index of the first, or NONE. */
export type Matching = Int32Array

export const NONE = -1

/** An index that is known to be in range. */
export const item = (list: ArrayLike<number>, index: number): number => list[index] as number

/** Myers's algorithm, which finds the longest. It gives up where that would take more than linear time. */
function byFewEdits(before: Int32Array, after: Int32Array): Matching | undefined {
  const total = before.length + after.length
  let stepsLeft = 64 * total + 1024
  // Round `edits` holds, for each number of removals among them, how far into `before` so many edits can get.
  const rounds: Int32Array[] = []
  for (let edits = 0; edits * edits <= 8 * total + 1024 && stepsLeft > 0; edits++) {
    const reached = new Int32Array(edits + 1)
    for (let removals = 0; removals <= edits; removals++) {
      const shift = edits - 2 * removals
      const start = lastEdit(lastOf(rounds), removals).start
      let end = start
      while (end < before.length && before[end] === after[end + shift]) end++
      stepsLeft -= end - start
      reached[removals] = end
      if (end === before.length && end + shift === after.length)
        return traceBack([...rounds, reached], removals, after.length)
    }
    rounds.push(reached)
  }
  return undefined
}

/** The better of the two ways to make one more edit, and where in `before` it leaves off. */
function lastEdit(previous: Int32Array | undefined, removals: number): { isRemoval: boolean; start: number } {
  if (!previous) return { isRemoval: false, start: 0 }
  const byRemoval = (previous[removals - 1] ?? -2) + 1
  const byInsertion = previous[removals] ?? -1
  return { isRemoval: byRemoval > byInsertion, start: Math.max(byRemoval, byInsertion) }
}

function traceBack(rounds: Int32Array[], allRemovals: number, length: number): Matching {
  const matching = new Int32Array(length).fill(NONE)
  let removals = allRemovals
  for (let reached = rounds.pop(); reached; reached = rounds.pop()) {
    const shift = rounds.length - 2 * removals
    const { isRemoval, start } = lastEdit(lastOf(rounds), removals)
    for (let index = start; index < item(reached, removals); index++) matching[index + shift] = index
    if (isRemoval) removals--
  }
  return matching
}

/** Matches each number that `among` has left unmatched with the first equal one that is still free. */
export function matchEquals(before: Int32Array, after: Int32Array, among?: Matching): Matching {
  const isTaken = new Uint8Array(before.length)
  for (const index of among ?? []) if (index !== NONE) isTaken[index] = 1
  const firstFree = new Map<number, number>()
  const nextFree = new Int32Array(before.length)
  for (let index = before.length - 1; index >= 0; index--) {
    if (isTaken[index]) continue
    nextFree[index] = firstFree.get(item(before, index)) ?? NONE
    firstFree.set(item(before, index), index)
  }
  return after.map((value, index) => {
    const found = among && among[index] !== NONE ? NONE : (firstFree.get(value) ?? NONE)
    if (found !== NONE) firstFree.set(value, item(nextFree, found))
    return found
  })
}

/** The most matches that are in order, by patience sorting. */
export function longestRising(matches: Matching): Matching {
  const pileTops: number[] = []
  const previous = matches.map((match, index) => {
    if (match === NONE) return NONE
    let [low, high] = [0, pileTops.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (item(matches, item(pileTops, middle)) < match) low = middle + 1
      else high = middle
    }
    pileTops[low] = index
    return pileTops[low - 1] ?? NONE
  })
  const rising = new Int32Array(matches.length).fill(NONE)
  for (let index = lastOf(pileTops) ?? NONE; index !== NONE; index = item(previous, index)) {
    rising[index] = item(matches, index)
  }
  return rising
}

/** The longest, where the lists are alike or hold no number twice. Otherwise, a long one. */
export function commonSubsequence(before: Int32Array, after: Int32Array): Matching {
  return byFewEdits(before, after) ?? longestRising(matchEquals(before, after))
}
