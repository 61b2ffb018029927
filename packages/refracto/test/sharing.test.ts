// Where a write could change something that it does not own, or land on the wrong element.

import { copyWith } from '@refracto/core'
import { batch, combine } from '@refracto/functions'
import { path } from '@refracto/path'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'

const sparse = (length, elements) => Object.assign(Array(length), elements)

describe.each(engines)('%s', (_, optic) => {
  test('a batch does not change what a callback has seen, or what it was given', () => {
    const [a, list] = [optic().prop('a'), optic().prop('list')]
    const seen = []
    const keep = (value) => seen.push(value) && value
    const given = { n: 0 }
    const result = batch(
      a.prop('n').set(2),
      a.modify(keep),
      a.prop('n').set(3),
      list.at(0).set(2),
      list.when(keep).at(0).set(3),
      optic().modify(keep),
      list.at(0).set(4),
      a.set(given),
      a.prop('n').set(5),
    )({ a: { n: 1 }, list: [1] })
    expect([seen[0], seen[1], seen.at(-1)]).toEqual([{ n: 2 }, [2], { a: { n: 3 }, list: [3] }])
    expect([given, result]).toEqual([{ n: 0 }, { a: { n: 5 }, list: [4] }])
  })

  test('a class under a shared parent copies itself for each write', () => {
    class Counted {
      copies = 0;
      [copyWith](key, value) {
        return Object.assign(new Counted(), this, { [key]: value, copies: this.copies + 1 })
      }
    }
    const source = { held: new Counted() }
    const held = optic().prop('held')
    const result = batch(held.prop('x').set(1), held.prop('y').set(2), optic().prop('n').set(3))(source)
    expect([result, source]).toEqual([{ held: { x: 1, y: 2, copies: 2 }, n: 3 }, { held: { copies: 0 } }])
  })

  test.each([
    ['[0,2]', [1, 2, 3, 4], [1, 3], [2, 4]],
    ['[2,0]', [1, 2, 3, 4], [1, 3], [2, 4]],
    ['[1..1]', [1, 2, 3], [2], [1, 3]],
    ['[0,1,2]', sparse(4, { 0: 1, 2: 3 }), [1, 3], sparse(2, {})],
  ])('%s finds and removes just its elements', (text, list, found, rest) => {
    expect(path(optic(), text).collect(list)).toEqual(found)
    expect(path(optic(), text).remove(list)).toStrictEqual(rest)
  })

  test('a hole under a list of indices stays a hole', () => {
    expect(path(optic(), '[0,1]').set(sparse(2, { 1: 1 }), 9)).toStrictEqual(sparse(2, { 1: 9 }))
  })

  test("1 and '1' are two keys of a Map, and one of a record", () => {
    const both = combine([optic().entry(1), optic().entry('1')])
    expect([...both.set(new Map(), ['a', 'b'])].flat()).toEqual([1, 'a', '1', 'b'])
    expect(() => both.set({}, ['a', 'b'])).toThrow(expect.objectContaining({ code: 'overlap' }))
  })

  test('a collect of a million foci does not make later ones large', () => {
    const all = optic().each()
    expect(all.collect(Array(1_000_000).fill(0))).toHaveLength(1_000_000)
    const deeper = optic()
      .each()
      .getter((depth) => (depth ? deeper.collect([depth - 1])[0] + 1 : 0))
    expect(deeper.collect(Array(1_000_000).fill(0))).toHaveLength(1_000_000)
    expect(deeper.collect([200])).toEqual([200])
  })
})

test('a remembered path does not keep the two million characters that it was cut from', () => {
  const [[, optic]] = engines
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = heap()
  for (let n = 0; n < 50; n++)
    path(optic(), `a_rather_long_field_name${n}.b ${'x'.repeat(2e6)}`.split(' ')[0])
  expect(heap() - before).toBeLessThan(20e6)
})
