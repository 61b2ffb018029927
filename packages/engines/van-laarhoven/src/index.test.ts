import { traverse } from '@refracto/functions'
import { expect, test } from 'vitest'
import { optic } from './index.js'

const list = {
  of: (a) => [a],
  map: (as, f) => as.map((a) => f(a)),
  map2: (as, bs, f) => as.flatMap((a) => bs.map((b) => f(a, b))),
}

test('traverse reads each part once, however many results the applicative builds', () => {
  let reads = 0
  const counted = optic().lens(
    (box) => ++reads && box.n,
    (_, n) => ({ n }),
  )
  expect(traverse(counted, list, { n: 1 }, (n) => [n + 1, n + 2])).toEqual([{ n: 2 }, { n: 3 }])
  expect(reads).toBe(1)
})

test("a user's applicative is not asked for the shortcuts of our functors", () => {
  const misleading = { ...list, extract: ([first]) => first, isDone: () => true }
  expect(traverse(optic().each(), misleading, [1, 2], (n) => [n, -n])).toHaveLength(4)
})

test('a read stops at its first result', () => {
  const seen = []
  expect(
    optic()
      .each()
      .each((n) => seen.push(n) > 1)
      .preview([[1, 2, 3], [4]]),
  ).toBe(2)
  expect(seen).toEqual([1, 2])
})
