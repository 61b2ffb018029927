import fc from 'fast-check'
import { run } from 'refracto/state'
import { expect, test } from 'vitest'
import { rateAll, replay } from './stock-rating.js'

test('each change of rating is told', () => {
  const events = [145, 149, 20].map((price) => ({ symbol: 'ACME', price }))
  expect(run(rateAll(events), { ratings: { OTHER: 2 } })).toEqual({
    value: [3, 3, 1],
    state: { ratings: { OTHER: 2, ACME: 1 } },
    log: [
      { type: 'upgrade', symbol: 'ACME', rating: 3 },
      { type: 'downgrade', symbol: 'ACME', rating: 1 },
    ],
  })
})

test('replaying the log rebuilds the ratings', () => {
  const event = fc.record({ symbol: fc.constantFrom('A', 'B', '__proto__'), price: fc.nat(300) })
  const property = fc.property(fc.array(event), (events) => {
    const start = { ratings: { A: 2 } }
    const { state, log } = run(rateAll(events), start)
    expect(Object.entries(replay(start, log).ratings)).toEqual(Object.entries(state.ratings))
  })
  fc.assert(property, { seed: 1 })
})
