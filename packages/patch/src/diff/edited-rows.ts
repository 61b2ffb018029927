// A row that was edited equals none. Beside one that came or went, only its other fields tell which old row it is.

import { item, longestRising, type Matching, NONE } from './subsequence.js'

/** The fingerprints of an element's fields, by its index. */
export interface Rows {
  oldFields(index: number): number[]
  newFields(index: number): number[]
}

/** For each field, the one old row that has it, or NONE if several do. */
function ownersOfFields(olds: readonly number[], rows: Rows): Map<number, number> {
  const owners = new Map<number, number>()
  for (const old of olds)
    for (const field of rows.oldFields(old)) owners.set(field, owners.has(field) ? NONE : old)
  return owners
}

/** The old row that owns most of these fields. In a tie, `expected` wins. */
function likeliest(fields: number[], owners: Map<number, number>, expected: number): number {
  const votes = new Map<number, number>()
  let [best, most] = [NONE, 0]
  for (const field of fields) {
    const old = owners.get(field) ?? NONE
    if (old === NONE) continue
    const count = (votes.get(old) ?? (old === expected ? 0.5 : 0)) + 1
    votes.set(old, count)
    if (count > most) [best, most] = [old, count]
  }
  return best
}

/** For each of `news`, the index of the one among `olds` that it is an edit of, in order, or NONE. */
export function matchEdited(olds: readonly number[], news: readonly number[], rows: Rows): Matching {
  const owners = ownersOfFields(olds, rows)
  let expected = item(olds, 0)
  const matches = Int32Array.from(news, (next) => {
    const old = likeliest(rows.newFields(next), owners, expected)
    expected = (old === NONE ? expected : old) + 1
    return old
  })
  return longestRising(matches)
}
