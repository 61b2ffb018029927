import * as careful from 'refracto/draft'
import * as immer from 'refracto/immer'
import { expect, test } from 'vitest'

test.runIf('difference' in Set.prototype).each([immer, careful])(
  'two drafted Sets that hold one object agree that it is one member, in entry %#',
  ({ produce }) => {
    const [shared, own] = [{ n: 1 }, { n: 2 }]
    const source = { s: new Set([shared, own]), t: new Set([shared]) }
    const result = produce(source, (d) => {
      expect([d.t.isSubsetOf(d.s), d.s.union(d.t).size]).toEqual([true, 2])
      for (const member of d.s.difference(d.t)) member.n = 3
    })
    expect([[...result.s], own]).toEqual([[shared, { n: 3 }], { n: 2 }])
  },
)
