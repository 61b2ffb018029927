import { emptyCaches } from '@refracto/core'
import { path } from '@refracto/path'
import { describe, expect, test } from 'vitest'
import { createClosures } from './index.js'

describe('sites', () => {
  const counted = () => {
    const taken = []
    return [createClosures(0, (bank) => taken.push(bank) && bank[0]), taken]
  }

  test('a step takes one, for all the optics and operations that go through it', () => {
    const [optic, taken] = counted()
    const config = optic().prop('app').prop('config')
    for (const key of ['a', 'b', 'c']) {
      config.prop(key).set({ app: { config: {} } }, 1)
      config.prop(key).modify({ app: { config: {} } }, String)
    }
    // `modify` also takes one, to call the function.
    expect(taken).toHaveLength(['app', 'config', 'a', 'b', 'c', 'modify a', 'modify b', 'modify c'].length)
  })

  test('a flood of keys does not make a step take its site again', () => {
    const [optic, taken] = counted()
    const write = () => path(optic(), 'rows[id=$].n', 1).set({ rows: [{ id: 1, n: 0 }] }, 1)
    write()
    for (let key = 0; key < 20_000; key++) path(optic(), `rows[k${key}=1]`).prop('x')
    optic().prop('elsewhere')
    optic().prop('elsewhere')
    emptyCaches()
    write()
    expect(taken).toHaveLength(3)
  })
})

test('a step that has settled on one shape still writes every other, and every sort of object', () => {
  class Row {
    n = 0
  }
  const { set } = createClosures(Infinity)().prop('n')
  const sources = [
    ...Array.from({ length: 40 }, () => ({ n: 0 })),
    new Row(),
    { a: 1, n: 0 },
    Object.assign(Object.create(null), { n: 0 }),
  ]
  for (const source of sources) {
    const written = set(source, 1)
    expect([{ ...written }, Object.getPrototypeOf(written), source.n]).toEqual([
      { ...source, n: 1 },
      Object.getPrototypeOf(source),
      0,
    ])
  }
})
