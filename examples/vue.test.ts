import { expect, test } from 'vitest'
import { watch } from 'vue'
import { city, form } from './vue.js'

test('the part writes a new whole, and leaves the old one alone', () => {
  const [before, seen] = [form.value, []]
  watch(city, (value) => seen.push(value), { flush: 'sync' })
  city.value = 'Bergen'
  expect([form.value.address.city, before.address.city, seen]).toEqual(['Bergen', 'Oslo', ['Bergen']])
})
