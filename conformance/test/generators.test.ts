import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { data } from '../src/generators/data.js'

test('no generated Set is given -0, whose sign some versions of Hermes would keep', () => {
  const add = vi.spyOn(Set.prototype, 'add')
  fc.sample(data, { seed: 1, numRuns: 3000 })
  const members = add.mock.calls.flat()
  add.mockRestore()
  expect([members.includes(0), members.some((member) => Object.is(member, -0))]).toEqual([true, false])
})
