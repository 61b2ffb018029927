import { member } from '@refracto/functions'
import { optic } from '@refracto/proxy'
import { nothing } from 'immer'
import { expect, test } from 'vitest'
import { draft, produce } from './index.js'

test('a patch listener is refused, with the entry that has one', () => {
  expect(() =>
    produce(
      {},
      () => {},
      () => {},
    ),
  ).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('refracto/immer') }),
  )
})

test.each([[{ n: 1 }], [[1]], [5], [undefined]])("immer's nothing makes %o undefined", (source) => {
  expect([produce(source, () => nothing), produce(() => nothing)(source)]).toEqual([undefined, undefined])
})

test('nothing does not excuse a change', () => {
  expect(() => produce({ n: 1 }, (d) => d.n++ && nothing)).toThrow(
    expect.objectContaining({ code: 'overlap' }),
  )
})

test.each([(rows) => rows, (rows) => new Set(rows)])(
  'member finds an object of the source in a draft: %s',
  (hold) => {
    const [row, other] = [{ id: 1 }, { id: 2 }]
    const source = { l: hold([row, other]) }
    const isListed = member(optic().prop('l'), row)
    expect(produce(source, (d) => isListed.get(d))).toBe(true)
    expect([...produce(source, (d) => isListed.set(d, false)).l]).toEqual([other])
    expect(produce(source, (d) => isListed.set(d, true))).toBe(source)
    const byDraft = draft((d) => (d.l = member(optic(), [...d.l][0]).set(d.l, false)))
    expect([...byDraft(source).l]).toEqual([other])
  },
)
