import { types } from 'node:util'
import { batch } from '@refracto/core'
import { expect, test, vi } from 'vitest'
import { optic } from './index.js'

test('a batch writes through one tree of drafts', () => {
  let drafts = 0
  vi.stubGlobal(
    'Proxy',
    new Proxy(Proxy, { construct: (target, given) => ++drafts && Reflect.construct(target, given) }),
  )
  const player = optic().prop('level').prop('player')
  const update = batch(player.prop('a').set(1), player.prop('b').set(2), player.prop('c').set(3))
  const result = update({ level: { player: {} } })
  vi.unstubAllGlobals()
  expect(result).toEqual({ level: { player: { a: 1, b: 2, c: 3 } } })
  expect(drafts).toBe(['root', 'level', 'player'].length)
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
