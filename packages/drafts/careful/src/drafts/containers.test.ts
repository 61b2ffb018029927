import { runInNewContext } from 'node:vm'
import { copyWith } from '@refracto/core'
import { observable } from 'mobx'
import { describe, expect, test } from 'vitest'
import { draft, produce } from '../index.js'

const uncopyable = expect.objectContaining({ code: 'uncopyable' })

describe('an array', () => {
  test('finds an element by its draft, by another draft of it, or by itself, in any realm', () => {
    const source = runInNewContext('const x = {}; ({ chosen: x, all: [{}, x, {}, x] })')
    const found = produce(source, ({ all, chosen }) => [
      all.indexOf(chosen),
      all.lastIndexOf(source.chosen),
      all.indexOf(chosen, 2),
      all.includes(chosen),
      all.includes({}),
    ])
    expect(found).toEqual([1, 3, 3, true, false])
  })

  test.each(
    [[], [1], [-2], [-9, 1], [9, 1, 'x'], [1, -1, 'x'], [1, undefined], [1.5, 2.5, 'x', 'y'], ['1', '1']].map(
      (given) => [given],
    ),
  )('splices by %j as a real one does', (given) => {
    const make = () => [0, 1, 2, 3].map((n) => ({ n }))
    const recipe = (list) => {
      for (const each of list) each.n += 10
      const removed = list.splice(...given)
      for (const each of removed) each.n += 100
      list.push(...removed)
      return list
    }
    expect(draft(recipe)(make())).toEqual(recipe(make()))
  })

  test('keeps its class and its fields, and runs its own methods on the draft', () => {
    class Stack extends Array {
      title = 'stack'
      top() {
        return this.at(-1)
      }
    }
    const source = Stack.of({ n: 1 })
    const result = draft((d) => d.unshift(d.top().n++, d.constructor === Stack))(source)
    expect([result, source]).toStrictEqual([Stack.of(1, true, { n: 2 }), Stack.of({ n: 1 })])
    expect(draft((d) => d.push(1) && d.pop())(source)).toBe(source)
    expect(draft((d) => (d.title = 'new'))(source).title).toBe('new')
    expect(draft((d) => (d.title = 'new'))([]).title).toBe('new')
  })

  test("runs none of a store's methods, nor its own overrides", () => {
    const own = Object.assign([1], { push: () => expect.unreachable() })
    expect([...draft((d) => d.push(2))(own)]).toEqual([1, 2])
    const store = observable([1])
    expect(() => draft((d) => d.replace([2]))(store)).toThrow(uncopyable)
    expect([...store]).toEqual([1])
  })

  test('that copies itself is told of each change', () => {
    class Cells extends Array {
      [copyWith](index, value) {
        return Object.assign(Cells.from(this), { [index]: value, told: [...(this.told ?? []), index] })
      }
    }
    const result = draft((d) => d.reverse())(Cells.of(1, 2))
    expect([[...result], result.told]).toEqual([
      [2, 1],
      [0, 1],
    ])
  })
})

describe('a subclass of Map', () => {
  class Caseless extends Map {
    has(key) {
      return super.has(key.toLowerCase())
    }
    get(key) {
      return super.get(key.toLowerCase())
    }
  }

  class Defaulting extends Map {
    misses = { n: 0 }
    get(key) {
      if (key === 'counted') this.misses.n++
      if (!this.has(key)) super.set(key, [])
      return super.get(key)
    }
    get total() {
      return [...this.values()].flat().length
    }
    addTo(key, value) {
      this.get(key).push(value)
    }
  }

  test('with its own idea of keys is read by it, and a write that it would hide is refused', () => {
    const source = new Caseless([['a', { n: 1 }]])
    expect(produce(source, (d) => [d.has('A'), d.has('B'), d.get('A').n, d.get('B')])).toEqual([
      true,
      false,
      1,
      undefined,
    ])
    expect(draft((d) => d.set('b', 2).delete('a'))(source)).toStrictEqual(new Caseless([['b', 2]]))
    for (const recipe of [
      (d) => d.set('A', 2),
      (d) => d.set('B', 2),
      (d) => d.delete('A'),
      (d) => d.get('A').n++,
    ]) {
      expect(() => draft(recipe)(source)).toThrow(uncopyable)
    }
    expect([...source]).toEqual([['a', { n: 1 }]])
  })

  test('that fills in defaults does so in the result', () => {
    const source = new Defaulting()
    const result = draft((d) => d.addTo('a', 1) ?? d.addTo('a', d.total))(source)
    expect([[...result], result.constructor]).toEqual([[['a', [1, 1]]], Defaulting])
    draft((d) => d.get('counted'))(source)
    expect([source.size, source.misses.n]).toEqual([0, 0])
  })

  test('that copies itself is told of each change', () => {
    class Counted extends Map {
      [copyWith](key, value) {
        return Object.assign(new Counted([...this, [key, value]]), { told: [...(this.told ?? []), key] })
      }
    }
    const source = new Counted(Object.entries({ a: 1, b: 2 }))
    expect(draft((d) => d.set('b', 3).set('c', undefined))(source).told).toEqual(['b', 'c'])
    expect(() => draft((d) => d.delete('a'))(source)).toThrow(uncopyable)
  })
})

test('a Map and a Set have their own methods, and no fields', () => {
  const source = { map: new Map([[Number.NaN, { n: 1 }]]), set: new Set([{ n: 1 }]) }
  const result = draft(({ map, set }) => {
    expect([map.add, set.get, 'get' in map, 'get' in set, Object.keys(map), map instanceof Map]).toEqual([
      undefined,
      undefined,
      true,
      false,
      [],
      true,
    ])
    map.get(Number.NaN).n++
    map.forEach(
      function (value, key, whole) {
        value.n += Number(whole === map && Number.isNaN(key)) * this.by
      },
      { by: 10 },
    )
    for (const member of set.keys()) member.n++
  })(source)
  expect(result).toEqual({ map: new Map([[Number.NaN, { n: 12 }]]), set: new Set([{ n: 2 }]) })
  expect(draft(({ map }) => map.set(1, 1).delete(1))(source)).toBe(source)
  expect(() => draft(({ map }) => (map.x = 1))(source)).toThrow(uncopyable)
})

test('a field can be defined, but not fixed, and a draft cannot be frozen', () => {
  const result = draft((d) => {
    Object.defineProperty(d, 'a', { value: d.b })
    Object.defineProperty(d, 'hidden', { value: 1 })
    d.a.n++
  })({ a: 1, b: { n: 1 } })
  expect([result, result.hidden]).toEqual([{ a: { n: 2 }, b: { n: 2 } }, 1])
  for (const recipe of [
    Object.freeze,
    (d) => Object.defineProperty(d, 'a', { get: () => 1 }),
    (d) => Object.defineProperty(d, 'a', { value: 1, configurable: false }),
  ]) {
    expect(() => draft(recipe)({})).toThrow(uncopyable)
  }
})
