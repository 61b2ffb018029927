import { copyWith } from '@refracto/core'
import { Record as ImmutableRecord } from 'immutable'
import { expect, test } from 'vitest'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { merge, mergeDeep } from '../index.js'

class Size {
  w = 1
  h = 2
  margins = { top: 1, left: 2 }
}

class Box extends Size {
  area() {
    return this.w * this.h
  }
}

test.each([Size, Box])('mergeDeep goes into an instance of %o, and keeps its class', (Class) => {
  const source = Object.freeze({ size: Object.freeze(new Class()) })
  expect(mergeDeep({ size: { w: 5, margins: { top: 0 } } })(source)).toStrictEqual({
    size: Object.assign(new Class(), { w: 5, margins: { top: 0, left: 2 } }),
  })
  expect(mergeDeep({ size: { w: 1 } })(source)).toBe(source)
})

test('mergeDeep goes into an object that holds a function', () => {
  expect(mergeDeep({ ui: { n: 1 } })({ ui: { n: 0, open: String } })).toEqual({ ui: { n: 1, open: String } })
})

test.each([
  new Date(0),
  new Map([['w', 1]]),
  new Set(),
  [1],
  /a/,
  new URL('file:///a'),
  new Error('a'),
  String,
])('mergeDeep replaces %o', (held) => {
  const given = { w: 5 }
  expect(mergeDeep({ held: given })({ held }).held).toBe(given)
  expect(mergeDeep({ given: held })({ given }).given).toBe(held)
})

test('an instance that is given replaces, and so does another implementation of all the methods', () => {
  const [instance, literal] = [new Size(), { w: 1, h: 1, margins: {}, area: () => 0 }]
  expect(mergeDeep({ box: instance })({ box: new Box() }).box).toBe(instance)
  expect(mergeDeep({ box: literal })({ box: new Box() }).box).toBe(literal)
  expect(mergeDeep({ box: { area: literal.area } })({ box: new Box() }).box.h).toBe(2)
})

test('mergeDeep lets a class copy itself', () => {
  class Celsius {
    #degrees
    constructor(degrees) {
      this.#degrees = degrees
    }
    get degrees() {
      return this.#degrees
    }
    [copyWith](_, value) {
      return new Celsius(value)
    }
  }
  const { air } = mergeDeep({ air: { degrees: 5 } })({ air: new Celsius(1) })
  expect([air instanceof Celsius, air.degrees]).toEqual([true, 5])
})

test.each([merge, mergeDeep])('%o of undefined changes nothing, as persist needs', (merging) => {
  const saved = new Map()
  const storage = {
    getItem: (name) => saved.get(name) ?? null,
    setItem: saved.set.bind(saved),
    removeItem() {},
  }
  const initial = { font: { size: 12 }, n: 0 }
  const open = () =>
    createStore(
      persist(() => initial, {
        name: 'settings',
        storage: createJSONStorage(() => storage),
        merge: (stored, current) => merging(stored)(current),
      }),
    )
  const first = open()
  expect(first.persist.hasHydrated()).toBe(true)
  expect(first.getState()).toBe(initial)
  first.setState({ n: 1 })
  expect(open().getState()).toEqual({ font: { size: 12 }, n: 1 })
})

test.each([merge, mergeDeep])('%o writes an Immutable Record', (merging) => {
  expect(merging({ a: 2 })(ImmutableRecord({ a: 1, b: 1 })()).toJS()).toEqual({ a: 2, b: 1 })
})

test('mergeDeep goes into an Immutable Record', () => {
  expect(mergeDeep({ r: { a: 2 } })({ r: ImmutableRecord({ a: 1, b: 1 })() }).r.toJS()).toEqual({
    a: 2,
    b: 1,
  })
})
