import { types } from 'node:util'
import { batch } from '@refracto/functions'
import { expect, test, vi } from 'vitest'
import { optic } from './index.js'

test('a batch assigns into one tree of drafts', () => {
  const assigned = []
  const construct = (target, [wrapped, handler]) => {
    const keys = []
    assigned.push(keys)
    return new target(new target(wrapped, handler), {
      set: (draft, key, value) => keys.push(key) && Reflect.set(draft, key, value),
    })
  }
  vi.stubGlobal('Proxy', new Proxy(Proxy, { construct }))
  const player = optic().prop('level').prop('player')
  const result = batch(
    player.prop('a').set(1),
    optic().prop('n').set(2),
    player.prop('b').set(3),
  )({ level: { player: {} } })
  vi.unstubAllGlobals()
  expect(result).toEqual({ level: { player: { a: 1, b: 3 } }, n: 2 })
  expect(assigned).toEqual([['a', 'b'], ['n']])
})

test('callbacks see plain values, and the result holds no proxy', () => {
  const holdsProxy = (value) =>
    types.isProxy(value) || (typeof value === 'object' && Object.values(value).some(holdsProxy))
  const seen = []
  const watch = (value) => seen.push(value) && value
  const list = optic().prop('list')
  const result = batch(
    list.at(0).prop('n').set(1),
    list.each(watch).when(watch).prop('n').set(2),
    list
      .find(watch)
      .lens(watch, (_, value) => watch(value))
      .prop('n')
      .set(3),
    optic().modify(watch),
  )({ list: [{ n: 0 }] })
  expect(seen).toHaveLength(6)
  expect([result, holdsProxy([result, seen])]).toEqual([{ list: [{ n: 3 }] }, false])
})

test('a number and its text are one key of a record', () => {
  const result = batch(
    optic().at(0).prop('n').set(1),
    optic().at('0').prop('m').set(2),
    optic().at(0).prop('k').set(3),
  )({ 0: {} })
  expect(result).toEqual({ 0: { n: 1, m: 2, k: 3 } })
})
