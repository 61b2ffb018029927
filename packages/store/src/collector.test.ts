import { setTimeout } from 'node:timers/promises'
import { observable, runInAction } from 'mobx'
import { proxy } from 'valtio/vanilla'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { computed, reactive } from 'vue'
import { engines } from '../../../conformance/test/engines.js'
import { collector } from './index.js'

afterEach(() => vi.unstubAllGlobals())

function errorOf(action) {
  try {
    return action()
  } catch (error) {
    return error
  }
}

describe.each(engines)('on %s', (_, optic) => {
  const rows = optic().prop('rows').each()

  test.each([
    ['a plain object', (state) => state],
    ['Vue', reactive],
    ['MobX', observable],
    ['Valtio', proxy],
  ])('a collector follows changes in place to %s', (__, make) => {
    const withMethod = rows.getter((row) => ({ n: row.n, read: () => row.n }))
    for (const all of [rows.prop('n'), rows.pick('n'), withMethod]) {
      const [select, state] = [collector(all), make({ rows: [{ n: 1 }], other: 0 })]
      const after = (change) => {
        runInAction(change)
        return select(state)
      }
      const numbers = (foci) => foci.map((each) => each.n ?? each)
      const first = select(state)
      expect(after(() => state.other++)).toBe(first)
      expect(numbers(after(() => state.rows.push({ n: 2 })))).toEqual([1, 2])
      expect(numbers(after(() => (state.rows[0].n = 5)))).toEqual([5, 2])
      expect(numbers(first)).toEqual([1])
    }
  })

  test("Vue's computed tracks a collector that has seen the source before", () => {
    const [select, state] = [collector(rows), reactive({ rows: [{ n: 1 }] })]
    const first = select(state)
    const all = computed(() => select(state))
    expect(all.value).toBe(first)
    state.rows.push({ n: 2 })
    expect(all.value).toEqual([{ n: 1 }, { n: 2 }])
  })

  test.each([true, false])('a collector serves many stores in turn (with WeakRef: %s)', (hasWeakRef) => {
    if (!hasWeakRef) vi.stubGlobal('WeakRef', undefined)
    const select = collector(rows.pick('n'))
    const states = (other) => Array.from({ length: 100 }, (__, n) => ({ rows: [{ n, other }] }))
    const first = states(0).map(select)
    for (const other of [1, 2])
      expect(states(other).filter((state, n) => select(state) !== first[n])).toEqual([])
    expect(select({ rows: [{ n: -1 }] })).toEqual([{ n: -1 }])
  })

  test('an array that its user has sorted is given for no other state', () => {
    const [select, state] = [collector(rows), { rows: [2, 1] }]
    const sorted = select(state).sort((a, b) => a - b)
    expect(select(state)).toBe(sorted)
    expect(select({ ...state })).toEqual([2, 1])
  })

  test("a collector throws the optic's own error", () => {
    const cells = rows.prop('cells').each()
    const select = collector(cells)
    const bad = { rows: [{ cells: [] }, {}] }
    select({ rows: [] })
    expect(() => select(bad)).toThrow(errorOf(() => cells.collect(bad)))
  })

  test('a collector keeps no old state alive', async () => {
    const select = collector(rows)
    const old = new WeakRef(select({ rows: [{}] })[0])
    select({ rows: [] })
    await setTimeout()
    globalThis.gc()
    expect([old.deref(), select({ rows: [1] })]).toEqual([undefined, [1]])
  })
})
