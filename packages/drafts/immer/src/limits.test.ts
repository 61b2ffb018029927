// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { libraries } from '../test/libraries.js'
import { applyPatches, current, freeze, immerable, produce, produceWithPatches } from './index.js'

const DEPTH = 10_000

function nested(end = {}) {
  let list = end
  for (let level = 0; level < DEPTH; level++) list = level % 2 ? { next: list } : [list]
  return list
}

function endOf(list) {
  let at = list
  for (let level = DEPTH; level--;) at = level % 2 ? at.next : at[0]
  return at
}

describe('a state that is nested 10,000 deep', () => {
  test('is frozen to its end, though the recipe never touches it', () => {
    expect(Object.isFrozen(endOf(produce({ list: nested() }, (d) => void (d.n = 1)).list))).toBe(true)
  })

  test('can be written, shown, patched and undone at its end', () => {
    const [result, patches, inverse] = produceWithPatches(nested(), (d) => {
      endOf(d).n = 1
      expect(endOf(current(d))).toEqual({ n: 1 })
    })
    expect([result, applyPatches(nested(), patches), applyPatches(result, inverse)].map(endOf)).toEqual([
      { n: 1 },
      { n: 1 },
      {},
    ])
  })

  test('can be assigned with a draft at its end', () => {
    const result = produce({ part: { n: 0 } }, (d) => {
      d.list = nested(d.part)
      d.part.n++
      expect(endOf(current(d).list)).toEqual({ n: 1 })
    })
    expect(endOf(result.list)).toBe(result.part)
  })

  test("can be a patch's value, and a member that a patch removes", () => {
    const added = applyPatches(new Set(), [{ op: 'add', path: [0], value: nested() }])
    expect([added.size, applyPatches(added, [{ op: 'remove', path: [0], value: nested() }]).size]).toEqual([
      1, 0,
    ])
  })
})

test.each([
  (rows, more) => rows.splice(0, 1, ...more),
  (rows, more) => rows.splice(0, 1) && rows.unshift(...more),
  (rows, more) => rows.splice(0, 1, ...more) && rows.splice(0, more.length, ...more),
  (rows, more) => rows.concat(...more).length && rows.splice(0, 1, ...more),
])('70,000 elements can be given to %s', (insert) => {
  const more = Array.from({ length: 70_000 }, (_, n) => n)
  expect(JSON.stringify(produce([{}, 'last'], (d) => void insert(d, more)))).toBe(
    JSON.stringify([...more, 'last']),
  )
})

describe.each(libraries)('%s', (_, library) => {
  test('gives a curried produceWithPatches its `this`', () => {
    const holder = {
      n: 2,
      run: library.produceWithPatches(function (d) {
        d.n = this.n
      }),
    }
    expect(holder.run({})[0]).toEqual({ n: 2 })
  })

  test("keeps a patch's hidden fields under strict copying", () => {
    const value = Object.defineProperty({}, 'hidden', { value: 1 })
    const strict = new library.Immer({ useStrictShallowCopy: true })
    expect(strict.applyPatches({}, [{ op: 'add', path: ['a'], value }]).a.hidden).toBe(1)
  })

  test.each(['getOrInsert', 'getOrInsertComputed'])('refuses %s on a frozen Map', (name) => {
    expect(() => library.freeze(new Map())[name](1, () => 2)).toThrow('frozen')
  })

  test('computes a missing entry from its key, in which zero has no sign', () => {
    library.produce(new Map(), (d) => {
      expect(d.getOrInsertComputed(-0, (key) => key)).toBe(0)
      expect(() => d.getOrInsertComputed(0, 1)).toThrow(TypeError)
    })
  })
})

const paths = fc.array(fc.constantFrom(0, 1, '1', 2, 'a', '-', 'length'), { minLength: 1, maxLength: 3 })
const anyPatch = fc.record({
  op: fc.constantFrom('add', 'remove', 'replace'),
  path: paths,
  value: fc.constantFrom(0, 1, [[]], { a: [] }),
})

function attempt(run) {
  try {
    return { result: run() }
  } catch (error) {
    return { error: error.message }
  }
}

test('patches on a draft do what they do on a state, or else nothing', () => {
  const source = freeze([[[], 1, {}], { a: [], 1: {} }, new Map([[1, []]]), 3], true)
  const property = fc.property(fc.array(anyPatch, { maxLength: 4 }), (patches) => {
    const expected = attempt(() => applyPatches(source, patches))
    let error
    const result = produce(source, (d) => void ({ error } = attempt(() => applyPatches(d, patches))))
    expect({ result, error }).toEqual({ result: source, ...expected })
    expect(!error || result === source).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 4000) })
})

test('a setter that throws leaves a draft as it was', () => {
  class Guarded {
    static [immerable] = true
    set n(_) {
      throw new RangeError('no')
    }
  }
  const source = { guarded: new Guarded() }
  const patches = [['a'], ['guarded', 'n']].map((path) => ({ op: 'add', path, value: 1 }))
  expect(produce(source, (d) => void expect(() => applyPatches(d, patches)).toThrow('no'))).toBe(source)
})

test('patches on a draft read none of the rows beside them', () => {
  let reads = 0
  const rows = new Proxy(
    Array.from({ length: 100 }, () => ({ n: 0 })),
    {
      get: (target, key) => ((reads += +(key === '50')), target[key]),
    },
  )
  const patches = [1, 2].map((value) => ({ op: 'replace', path: ['rows', 0, 'n'], value }))
  produce({ rows }, (d) => {
    applyPatches(d, patches)
    const before = reads
    applyPatches(d, patches)
    expect(reads).toBe(before)
  })
})

describe.each(libraries)('in %s', (_, library) => {
  test('findIndex gives -1, map keeps a last hole, and an iterator that has ended stays so', () => {
    const rows = Object.assign([{}], { length: 2 })
    library.produce({ rows }, (d) => {
      const iterator = d.rows.values()
      expect([d.rows.findIndex(() => false), d.rows.map(() => 1).length, [...iterator].length]).toEqual([
        -1, 2, 2,
      ])
      d.rows.push(1)
      expect(iterator.next().done).toBe(true)
    })
  })

  test('splice can replace two elements by two', () => {
    expect(library.produce([0, 1, 2], (d) => void d.splice(1, 2, 'a', 'b'))).toEqual([0, 'a', 'b'])
  })

  test('concat takes more arguments than one call passes on', () => {
    const more = Array.from({ length: 4001 }, (_each, index) => index)
    expect(library.produce([], (d) => d.concat(...more))).toEqual(more)
  })
})
