import { batch, branch, combine, matching } from '@refracto/functions'
import { path } from '@refracto/path'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { emptyCaches } from './cache.js'

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
const overlap = expect.objectContaining({ code: 'overlap' })

/** As thorough as a store can be, and as trusting: it looks for no cycle. */
function deepFreeze(value) {
  if (Object(value) !== value) return value
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key])
  return Object.freeze(value)
}

describe.each(engines)('on %s', (_, optic) => {
  test('optics that differ only in their parameters share a template, as chains and as paths', () => {
    const chain = (n) => optic().prop('rows').at(n).variant('kind', n).prop('cells').each()
    expect(chain(1).shape).toBe(chain(2).shape)
    expect(path(optic(), "rows[$].as(kind='a').cells*", 3).shape).toBe(chain(1).shape)
    expect(optic().compose(chain(4)).shape).toBe(chain(1).shape)
    expect(optic().variant('type', 1).shape).not.toBe(optic().variant('kind', 1).shape)
  })

  test('each parameter stays with its step, however the optic was put together', () => {
    const source = { a: { b: [{ id: 7, c: { d: 1 } }] } }
    for (let round = 0; round < 3; round++) {
      const outer = optic().at('a')
      const all = [
        path(outer, "[$][id=$]['c'][$]", 'b', 7, 'd'),
        path(path(outer, 'b'), '[0].c[$]', 'd'),
        path(outer, "['b'][id=7].c.d"),
        outer.compose(path(optic(), '[$][$]', 'b', 0)).compose(optic().prop('c').entry('d')),
      ]
      expect(all.map((each) => each.set(source, 2).a.b[0].c.d)).toEqual([2, 2, 2, 2])
      expect(all.map(String)).toEqual([
        "['a']['b'][id=7]['c']['d']",
        "['a'].b[0].c['d']",
        "['a']['b'][id=7].c.d",
        "['a']['b'][0].c.<entry>",
      ])
    }
  })

  test('a path that is known still counts its holes, and follows the optic that it is given', () => {
    expect(['a', 'b', 'a'].map((key) => String(path(optic().prop(key), 'n[$]', 1)))).toEqual([
      'a.n[1]',
      'b.n[1]',
      'a.n[1]',
    ])
    expect(['a', 'b'].map((key) => String(path(optic().at(key), 'n[0]')))).toEqual([
      "['a'].n[0]",
      "['b'].n[0]",
    ])
    expect(() => path(optic().prop('a'), 'n[$]')).toThrow('it has 1 holes')
    expect(() => path(undefined, 'n[$]', 1)).toThrow('needs an optic')
  })

  test('a missing id finds no row', () => {
    const rows = [{ v: 'a' }, { id: undefined, v: 'b' }]
    expect(path(optic(), '[id=$].v', undefined).set(rows, 'z')).toBe(rows)
    expect(path(optic(), '[constructor=$].v', undefined).collect(rows)).toEqual([])
  })

  test('an operation keeps its identity, on an optic with parameters and on a frozen one', () => {
    for (const row of [optic().at(0), Object.freeze(optic().at(0)), deepFreeze(optic().at(0))]) {
      const { set, preview, steps } = row
      expect([set([1], 2), preview([1])]).toEqual([[2], 1])
      expect([row.set === set, row.preview === preview, row.steps === steps]).toEqual([true, true, true])
    }
  })

  test('a store that freezes all it can reach spoils neither the optic nor any other', () => {
    const digits = matching(optic().prop('frozen').at(0), /\d/)
    expect([String(digits), digits.set({ frozen: ['1'] }, 'x')]).toEqual([
      'frozen[0].<matching>',
      { frozen: ['x'] },
    ])
    deepFreeze({ digits, root: optic(), update: digits.set })
    expect(digits.modify({ frozen: ['a1'] }, (n) => n + n)).toEqual({ frozen: ['a11'] })
    expect(optic().prop('frozen').prop('later').set({ frozen: {} }, 1)).toEqual({ frozen: { later: 1 } })
  })

  test('an optic shows nothing to JSON, to a structured clone, or to a walk by keys', () => {
    const row = optic().prop('rows').at(1n)
    expect([row.matches({ rows: new Map() }), JSON.stringify(row), structuredClone(row)]).toEqual([
      false,
      '{}',
      {},
    ])
    expect(Object.getOwnPropertyNames(row)).toEqual([])
  })

  test('optics that were built before the tree was emptied work with those built after', () => {
    const before = optic().prop('x').at(0)
    const update = before.prop('a').set(1)
    emptyCaches()
    optic().prop('other').prop('other')
    const after = optic().prop('x').at(0)
    expect(batch(update, after.prop('b').set(2), before.prop('c').set(3))({ x: [{}] })).toEqual({
      x: [{ a: 1, b: 2, c: 3 }],
    })
    expect(() => branch(before, after)).toThrow(overlap)
  })

  test('a test or a tag that two optics share is one step to them', () => {
    const isOdd = (n) => n % 2
    const tag = Symbol('tag')
    const shared = [optic().find(isOdd), optic().each(isOdd), optic().when(isOdd), optic().variant('k', tag)]
    for (const outer of [...shared, path(optic(), '[id=$]', 0.5)]) {
      expect(() => branch(outer.prop('a'), optic().compose(outer).prop('a'))).toThrow(overlap)
      expect(branch(outer.prop('a'), outer.prop('b')).kind).toBe('traversal')
    }
    expect(branch(optic().find(isOdd), optic().find(Boolean)).kind).toBe('traversal')
    expect(() => combine([optic().prop('constructor'), optic().prop('constructor')])).toThrow(overlap)
  })
})

describe('the tree of templates', () => {
  const [[, optic]] = engines

  test('keeps no long key', () => {
    const before = heap()
    for (let n = 0; n < 40; n++) {
      const key = `${n}`.padEnd(1e6, 'x')
      expect(path(optic().prop(key).variant(key, 1), `a${n}[$]`, 0).matches({})).toBe(false)
    }
    expect(heap() - before).toBeLessThan(10e6)
  })

  test("keeps nothing that a path's holes were given", async () => {
    const reference = (() => {
      const given = { id: 1 }
      for (let call = 0; call < 3; call++)
        path(optic().at(given), 'rows[id=$][0][$]', given, given).preview(new Map())
      return new WeakRef(given)
    })()
    await new Promise(setImmediate)
    globalThis.gc()
    expect(reference.deref()).toBeUndefined()
  })
})
