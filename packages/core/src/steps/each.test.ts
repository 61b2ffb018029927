import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'

const numbered = Array.from({ length: 900 }, (_, n) => [`key${n}`, n])

describe.each(engines)('on %s, over a record of hundreds of keys', (_, optic) => {
  const [shown, hidden] = [Symbol('shown'), Symbol('hidden')]
  const table = Object.fromEntries([...numbered, ['__proto__', 1], ['toString', 2], [7, 3], [shown, 4]])
  Object.freeze(Object.defineProperty(table, hidden, { value: 5 }))
  const fieldsOf = (object) => Reflect.ownKeys(object).map((key) => [key, object[key]])
  const expected = (f) => fieldsOf({ ...table }).map(([key, n]) => [key, key === shown ? n : f(n)])

  test.each([
    ['every value', (n) => n + 1],
    ['most values', (n) => (n % 3 ? -n : n)],
    ['a few values', (n) => (n < 3 ? undefined : n)],
  ])('changing %s keeps the keys, their order and the symbols', (_, f) => {
    const result = optic().each().modify(table, f)
    expect([Object.getPrototypeOf(result) === Object.prototype, fieldsOf(result)]).toEqual([
      true,
      expected(f),
    ])
  })

  test('removing drops the keys, and changing nothing gives the source', () => {
    const large = optic()
      .each()
      .when((n) => n > 2)
    expect(Reflect.ownKeys(large.remove(table))).toEqual([
      'key0',
      'key1',
      'key2',
      '__proto__',
      'toString',
      shown,
    ])
    expect(large.modify(table, (n) => n)).toBe(table)
  })
})
