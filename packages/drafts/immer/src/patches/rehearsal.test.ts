import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyPatches, immerable, produce, produceWithPatches } from '../index.js'
import { Rehearsal } from './rehearsal.js'

const read = (container, key) => (container instanceof Map ? container.get(key) : container[key])

const EDITS = {
  add: (list, index, value) => list.splice(index, 0, value),
  remove: (list, index) => list.splice(index, 1),
  replace: (list, index, value) => (list[index] = value),
}

test('a rehearsal of an array has what the array would', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(6))
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
    const [list, rehearsal] = [['a', 'b', 'c'], new Rehearsal(['a', 'b', 'c'])]
    edits.forEach(([op, index], value) => {
      EDITS[op](list, index, value)
      rehearsal.apply(op, index, value)
    })
    expect(Array.from(rehearsal, (_, index) => rehearsal.partAt(index, read))).toEqual([...list])
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('a number and its text are one key in a record, and two in a Map', () => {
  const symbol = Symbol('key')
  const seen = [{}, new Map()].map((container) => {
    const rehearsal = new Rehearsal(container)
    rehearsal.apply('add', 1, 'one')
    rehearsal.apply('add', symbol, 'two')
    return [1, '1', symbol].map((key) => rehearsal.partAt(key, read))
  })
  expect(seen).toEqual([
    ['one', 'one', 'two'],
    ['one', undefined, 'two'],
  ])
})

test('a setter that throws leaves a draft as it was, and one that does not runs on it', () => {
  class Gauge {
    static [immerable] = true
    held = 0
    set level(level) {
      if (level < 0) throw new RangeError('Too low.')
      this.held = level
    }
  }
  const source = { n: 0, gauge: new Gauge() }
  const patchesTo = (value) => [
    { op: 'replace', path: ['n'], value: 1 },
    { op: 'replace', path: ['gauge', 'level'], value },
  ]
  const refusing = (d) => {
    expect(() => applyPatches(d, patchesTo(-1))).toThrow('Too low')
  }
  expect(produce(source, refusing)).toBe(source)
  expect(produce(source, (d) => applyPatches(d, patchesTo(5))).gauge.held).toBe(5)
})

test('the patches of parts come latest first, whatever the order of the writes', () => {
  const [, patches] = produceWithPatches({ a: {}, b: {}, c: {} }, (d) => {
    const { a, b, c } = d
    b.n = a.n = c.n = 1
  })
  expect(patches.map(({ path }) => path[0])).toEqual(['c', 'b', 'a'])
})
