import { makeAutoObservable } from 'mobx'
import protobuf from 'protobufjs'
import { proxySet } from 'valtio/vanilla/utils'
import { describe, expect, test } from 'vitest'
import { reactive, readonly, shallowReactive, toRaw } from 'vue'
import { draft, isDraft, produce } from '../index.js'

const rowsOf = (length) => Array.from({ length }, (_, n) => ({ n }))
const inRecipe = (source, use) => {
  let result
  draft((d) => (result = JSON.stringify(use(d), (_, v) => (v?.has ? [...v] : v))))(source)
  return result
}

describe.each([
  ["Vue's state", (source, use) => inRecipe({}, () => use(reactive(source)))],
  ["Vue's read-only view of it", (source, use) => inRecipe({}, () => use(readonly(reactive(source))))],
  ["an outer recipe's draft", inRecipe],
])('in %s, an object is found by itself', (_, within) => {
  test.each([
    (d, [a, b]) => d.list.push(d.list.indexOf(b), d.list.lastIndexOf(a), d.list.indexOf(a, 1)),
    (d, [, b]) => d.list.push(d.list.includes(b), d.list.includes({}), d.list.indexOf(undefined)),
    (d, [a, b]) => d.list.splice(d.list.indexOf(a), 1) && d.list.push(d.list.indexOf(b)),
    (d, [a, b]) => d.list.push(d.set.delete(a), d.set.has(a), d.set.has(b), d.set.has({})),
    (d, [a]) => d.set.add(a).add({ n: 9 }),
    (d, [a, b]) => d.map.get(a).n++ + d.map.set(b, 5).size,
    (d, [a]) => d.map.delete(a) && d.map.set(a, 1).set(a, 2),
  ])('%s', (recipe) => {
    const make = (rows) => ({
      list: [...rows, null],
      set: new Set(rows),
      map: new Map(rows.map((row) => [row, { n: 1 }])),
    })
    const [rows, real] = [rowsOf(2), rowsOf(2)]
    const expected = make(real)
    recipe(expected, real)
    const actual = within(
      make(rows),
      draft((d) => recipe(d, rows)),
    )
    expect(actual).toBe(inRecipe({}, () => expected))
  })
})

test("it is found by Vue's Proxy too, where the state holds it as it is", () => {
  const [row] = rowsOf(1)
  const source = { set: shallowReactive(new Set([row])), plain: [row] }
  expect(produce(source, (d) => [d.set.has(reactive(row)), d.plain.includes(reactive(row))])).toEqual([
    true,
    false,
  ])
})

test("a draft of Vue's Map does not give away the Map", () => {
  draft((d) => expect(isDraft(toRaw(d))).toBe(true))(reactive(new Map()))
})

test('where a store has an object by a Proxy that cannot be seen through, that is refused', () => {
  const [row] = rowsOf(1)
  const set = proxySet([row])
  expect(() => draft((d) => d.delete(row))(set)).toThrow('the key as the store gives it out')
  expect(produce(set, (d) => [d.has([...set][0]), d.has({})])).toEqual([true, false])
})

test('assigning an inherited default sets the field', () => {
  const Choice = protobuf
    .parse('syntax = "proto3"; message C { oneof pick { int32 n = 1; string text = 2; } }')
    .root.lookupType('C')
  const source = Choice.create()
  const result = draft((d) => (d.n = 0))(source)
  expect([result.pick, [...Choice.encode(result).finish()], source.pick]).toEqual(['n', [8, 0], undefined])
  expect(draft((d) => (d.n = 0))(result)).toBe(result)
})

describe('a member that is bound to its instance', () => {
  class Base {
    rows = [1]
    get total() {
      return this.rows.reduce((sum, n) => sum + n)
    }
    add(n) {
      this.rows.push(n)
    }
  }
  class Cart extends Base {}
  const bound = () => {
    const cart = new Base()
    return Object.assign(cart, { add: cart.add.bind(cart) })
  }

  test.each([
    ['MobX', () => makeAutoObservable(new Base(), {}, { autoBind: true })],
    ['bind', bound],
  ])('by %s works on the draft', (_, make) => {
    const source = make()
    const result = draft((d) => d.add(2) ?? d.add(d.total))(source)
    expect([[...result.rows], result.total, source.total]).toEqual([[1, 2, 3], 6, 1])
  })

  test("but an instance's own getter or method stays, as does one that the recipe gives it", () => {
    const [add, given] = [() => 1, () => 2]
    const source = Object.defineProperties(new Cart(), {
      total: { get: () => 7, enumerable: true },
      add: { value: add },
    })
    expect(produce(source, (d) => [d.total, d.add === add])).toEqual([7, true])
    draft((d) => expect(Object.assign(d, { add: given }).add).toBe(given))(bound())
  })
})

test.each([
  [setTimeout, clearTimeout],
  [setImmediate, clearImmediate],
])('what %o returns can be cleared', async (start, clear) => {
  let fired = 0
  const source = { timer: start(() => fired++) }
  expect(draft((d) => clear(d.timer))(source)).toBe(source)
  await new Promise((resolve) => start(resolve))
  expect(fired).toBe(0)
})

test('an instance that only looks somewhat like a timer is drafted', () => {
  class Link {
    n = 1
  }
  for (const key of ['hasRef', '_onTimeout']) {
    const source = Object.assign(new Link(), { [key]: true })
    expect([draft((d) => d.n++)(source).n, source.n]).toEqual([2, 1])
  }
})

test('a mock that gives itself for every key is no draft', () => {
  expect(isDraft(new Proxy({}, { get: (_, __, mock) => mock }))).toBe(false)
})
