// A copy of what a store observes is ordinary, and nothing that is done to it reaches the source.

import { draft, produce } from '@refracto/careful'
import { batch, deep, keys, merge, omit } from '@refracto/functions'
import { applyPatch } from '@refracto/patch'
import { path } from '@refracto/path'
import * as mobx from 'mobx'
import { getVersion, proxy } from 'valtio/vanilla'
import { describe, expect, test } from 'vitest'
import { isProxy, reactive, toRaw } from 'vue'
import { engines } from '../../../conformance/test/engines.js'

const counterClass = (observe = () => {}) =>
  class Counter {
    n = 1
    other = 0
    constructor() {
      observe(this)
    }
    get double() {
      return this.n * 2
    }
    increment() {
      this.n++
    }
    *load() {
      yield this.n++
    }
  }

const counter = (observe) => new (counterClass(observe))()
const annotations = { n: mobx.observable, double: mobx.computed, increment: mobx.action }

const counters = [
  ['makeAutoObservable', () => counter(mobx.makeAutoObservable)],
  ['autoBind', () => counter((self) => mobx.makeAutoObservable(self, {}, { autoBind: true }))],
  ['makeObservable', () => counter((self) => mobx.makeObservable(self, annotations))],
  ['Vue', () => reactive(counter())],
  ['Vue 2', () => counter((self) => Object.defineProperty(self, '__ob__', { value: { value: self } }))],
  ['Valtio', () => proxy(counter())],
]

const writes = [
  ['a draft', draft((d) => void (d.n = 5))],
  ['produce', produce((d) => void (d.n = 5))],
  ['a patch', (source) => applyPatch(source, [{ op: 'replace', path: '/n', value: 5 }])],
  ['merge', merge({ n: 5 })],
  ...engines.flatMap(([name, optic]) => {
    const o = optic()
    return [
      o.prop('n').set(5),
      o.at('n').set(5),
      o.pick('n').set({ n: 5 }),
      omit(o, 'other').set({ n: 5 }),
      batch(o.prop('n').set(4), o.prop('n').set(5)),
      deep(o, (_, key) => key === 'n', { classes: true }).set(5),
    ].map((write, index) => [`${name} ${index}`, write])
  }),
]

function expectOrdinary(copy) {
  expect([mobx.isObservable(copy), isProxy(copy), getVersion(copy)]).toEqual([false, false, undefined])
  expect(toRaw(copy)).toBe(copy)
}

describe.each(counters)('an instance under %s', (_, make) => {
  test.each(writes)('is copied by %s', (__, write) => {
    const source = make()
    const copy = write(source)
    expectOrdinary(copy)
    expect(new Set(Reflect.ownKeys(copy))).toEqual(new Set(['n', 'other']))
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(source))
    copy.increment()
    expect([copy.n, copy.double, source.n, source.double]).toEqual([6, 12, 1, 2])
  })

  test('stays itself where a draft undoes its change', () => {
    const source = make()
    expect(draft((d) => void Object.assign(d, { n: 2 }, { n: 1 }))(source)).toBe(source)
  })
})

test('MobX cannot reach the source through a copy, and can observe the copy apart', () => {
  const source = counter(mobx.makeAutoObservable)
  const copy = engines[0][1]().prop('n').set(source, 5)
  expect(() => mobx.set(copy, 'n', 9)).toThrow('observable')
  mobx.makeAutoObservable(copy).increment()
  expect([mobx.isObservable(copy), copy.double, source.n]).toEqual([true, 12, 1])
})

describe.each(engines)('under the optics of %s', (_, optic) => {
  const o = optic()

  test.each([
    [mobx.observable({ a: 1 })],
    [mobx.observable([1])],
    [reactive({ a: 1 })],
    [reactive([1])],
    [reactive(new Map([['a', 1]]))],
    [reactive(new Set([1]))],
    [proxy({ a: 1 })],
    [proxy([1])],
  ])("a copy of a store's container has nothing hidden: %#", (source) => {
    const copy = o.each().set(source, 5)
    expectOrdinary(copy)
    expect(Object.getOwnPropertySymbols(copy)).toEqual([])
    expect([o.each().collect(copy), o.each().collect(source)]).toEqual([[5], [1]])
  })

  test("a class's own hidden fields are still copied", () => {
    const id = Symbol('id')
    const source = Object.defineProperty(counter(mobx.makeAutoObservable), id, { value: 7 })
    expect(keys(o).modify(source, (key) => key.toUpperCase())[id]).toBe(7)
  })

  test('a missing id finds no row, however it is used, and however often', () => {
    const source = { rows: [{ v: 'a' }, { id: undefined, v: 'b' }, { id: null, v: 'c' }] }
    const row = path(o, 'rows[id=$]', undefined)
    const v = row.prop('v')
    const updates = [v.set('z'), v.modify(() => 'z'), row.remove, v.remove, batch(v.set('y'), v.set('z'))]
    for (let round = 0; round < 1100; round++) {
      expect(updates.every((update) => update(source) === source)).toBe(true)
      expect([v.preview(source), v.collect(source), row.matches(source)]).toEqual([undefined, [], false])
    }
    expect(path(o, 'rows[id=$].v', null).collect(source)).toEqual(['c'])
  })
})
