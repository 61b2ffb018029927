import { locate } from '@refracto/functions'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { path } from './index.js'

const LONG = [
  '9007199254740992',
  '9007199254740993',
  '1234567890123456788',
  `1${'0'.repeat(21)}`,
  '9'.repeat(400),
]

describe.each(engines)('on %s', (_, optic) => {
  test.each([...LONG, '-9007199254740993'])('a long integer is the key that it spells: %#', (digits) => {
    const rounded = { [Number(digits)]: 0, [digits]: 1 }
    for (const text of [`m[${digits}]`, ...(digits.startsWith('-') ? [] : [`m.${digits}`])]) {
      const place = path(optic(), text)
      expect(place.set({ m: rounded }, 2)).toEqual({ m: { ...rounded, [digits]: 2 } })
      expect(place.remove({ m: { [digits]: 1 } })).toEqual({ m: {} })
      expect(locate(place, { m: rounded })).toEqual([{ path: ['m', digits], value: 1 }])
      expect(place.collect({ m: [1] })).toEqual([])
      expect(String(place)).toBe(`m[${digits}]`)
      for (const key of [digits, BigInt(digits)])
        expect(place.set({ m: new Map([[key, 1]]) }, 2)).toEqual({ m: new Map([[key, 2]]) })
    }
  })

  test("a Map's number is found only by its own digits", () => {
    const map = new Map([[2 ** 53, 'even']])
    expect(path(optic(), '[9007199254740992]').collect(map)).toEqual(['even'])
    expect(path(optic(), '[9007199254740993]').collect(map)).toEqual([])
  })
})

const [[, optic]] = engines

test.each([
  ['[id=1234567890123456788]', 'write $ and pass a bigint'],
  ['[id=-9007199254740993]', 'becomes -9007199254740992'],
  [`[id=${'9'.repeat(400)}]`, 'in quotes'],
  ['.as(id=9007199254740993)', 'variant()'],
  ['m.007', "write .'007'"],
  ['m.1e3', "write .'1e3'"],
  ['[9007199254740993..9007199254740992]', 'from 9007199254740993 up'],
])('what would be another number is refused: %#', (text, advice) => {
  expect(() => path(optic(), text)).toThrow(
    expect.objectContaining({ code: 'syntax', message: expect.stringContaining(advice) }),
  )
})

test('the advice finds the row', () => {
  const rows = [{ id: 1234567890123456800 }, { id: '1234567890123456788' }, { id: 1234567890123456788n }]
  expect(path(optic(), "[id='1234567890123456788']").preview(rows)).toBe(rows[1])
  expect(path(optic(), '[id=$]', 1234567890123456788n).preview(rows)).toBe(rows[2])
})

test.each([2 ** 53, 1e21, -1.5e30])('%d keeps its digits, and is a literal', (id) => {
  const digits = id.toLocaleString('en', { useGrouping: false })
  expect(path(optic(), `[id=${digits}]`).collect([{ id: 1 }, { id }])).toEqual([{ id }])
})

test('a long literal prints as it was written', () => {
  const text = '[id=9007199254740992].as(id=-1234567890123456800)'
  expect(String(path(optic(), text))).toBe(text)
})

test('a range may reach beyond any number', () => {
  const text = `[-${'9'.repeat(400)}..0, 2..${'9'.repeat(400)}, 9007199254740993]`
  expect([path(optic(), text).collect([1, 2, 3]), String(path(optic(), text))]).toEqual([[1, 3], text])
})
