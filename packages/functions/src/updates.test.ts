import { copyWith } from '@refracto/core'
import { expect, test } from 'vitest'
import { add, append, merge, multiply, prepend, subtract } from './index.js'

test('arithmetic', () => {
  expect([add(2)(5), subtract(2)(5), multiply(2)(5)]).toEqual([7, 3, 10])
})

test('append and prepend keep the class and the holes, and do not flatten', () => {
  class List extends Array {}
  expect(append(3, [4])(Object.freeze(List.of(1, 2)))).toStrictEqual(List.of(1, 2, 3, [4]))
  expect(prepend([0], 1)(Array(1))).toStrictEqual(Object.assign(Array(3), [[0], 1]))
})

test('merge keeps the rules of writing', () => {
  class Point {
    x = 1
    y = 2
  }
  class Counted {
    copies = 0;
    [copyWith](key, value) {
      return Object.assign(new Counted(), this, { [key]: value, copies: this.copies + 1 })
    }
  }
  expect(merge({ y: 9 })(new Point())).toStrictEqual(Object.assign(new Point(), { y: 9 }))
  expect(merge({ a: 1, b: 2 })(new Counted()).copies).toBe(2)
  expect(merge({ a: undefined })({})).toStrictEqual({ a: undefined })
  const merged = merge(JSON.parse('{"__proto__": {"polluted": true}}'))({})
  expect([Object.keys(merged), merged.polluted]).toEqual([['__proto__'], undefined])
})

test('an update that changes nothing returns its source', () => {
  const [list, record] = [[1], { a: Number.NaN }]
  expect(append()(list)).toBe(list)
  expect(prepend()(list)).toBe(list)
  expect(merge({ a: Number.NaN })(record)).toBe(record)
})

test('the wrong sort of value is wrong-shape', () => {
  for (const misuse of [
    () => add(1)('1'),
    () => multiply(1)(undefined),
    () => append(1)('a'),
    () => merge({})([]),
    () => merge(null),
  ]) {
    expect(misuse).toThrow(expect.objectContaining({ code: 'wrong-shape' }))
  }
})
