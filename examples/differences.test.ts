import { expect, test } from 'vitest'
import { differences } from './differences.js'

test('the fields that differ are named', () => {
  const before = { name: 'A', address: { city: 'Leeds', postcode: 'LS1' } }
  const after = { name: 'A', address: { city: 'York', postcode: 'LS1' }, phone: { number: '1' } }
  expect(differences(before, after)).toEqual(['address.city', 'phone?.number'])
  expect(differences(after, after)).toEqual([])
})
