import { OpticError } from '@refracto/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { path, select } from './index.js'
import { Parser } from './parse.js'

const code = (name) => expect.objectContaining({ code: name })
const [[, anyEngine]] = engines

describe.each(engines)('on %s', (_, optic) => {
  test('a path extends the optic that it is given, on that engine', () => {
    const names = path(optic().prop('team'), '*.name')
    expect([names.engine, names.set({ team: [{ name: 'a' }] }, 'b')]).toEqual([
      optic().engine,
      { team: [{ name: 'b' }] },
    ])
  })

  test('a list of indices writes and removes in place, each once', () => {
    const some = path(optic(), '[3, 0..1, 1, -1]')
    expect(some.modify([1, 2, 3, 4], (n) => n * 10)).toEqual([10, 20, 3, 40])
    expect(some.remove([1, 2, 3, 4, 5])).toEqual([3])
    expect(() => some.collect({})).toThrow(code('wrong-shape'))
  })

  test('a hole is never parsed', () => {
    const source = { 'a.b': { '*': 1 }, a: { b: 0 } }
    expect(path(optic(), '[$].<$>', 'a.b', optic().prop('*')).collect(source)).toEqual([1])
    expect(path(optic(), '(a, <$>)', optic().prop('a.b')).get(source)).toEqual([{ b: 0 }, { '*': 1 }])
  })

  test('a selector records the same optic as the chain', () => {
    expect(select(optic(), (p) => p.addresses.$each.street.$defined.name)).toBe(
      path(optic(), 'addresses*.street?.name'),
    )
    expect(select(optic().prop('a'), (p) => p.$at(-1)[0].__proto__).set({ a: [[{}]] }, 1)).toEqual(
      JSON.parse('{"a": [[{"__proto__": 1}]]}'),
    )
  })
})

test('the wrong holes are syntax, with a caret', () => {
  expect(() => path(anyEngine(), 'a[$][$]', 1)).toThrow(
    'it has 2 holes, but was given 1 values for them.\n  a[$][$]\n       ^',
  )
  expect(() => path(anyEngine(), 'a', 1)).toThrow(code('syntax'))
  expect(() => path(anyEngine(), '<$>', 'a')).toThrow('this hole takes an optic, not the string "a"')
})

test('the caret allows for wide and invisible characters, and for a long path', () => {
  expect(() => path(anyEngine(), "名前.'\n'!")).toThrow("\n  名前.'\\u{a}'!\n  " + ' '.repeat(12) + '^')
  expect(() => path(anyEngine(), `${'a'.repeat(500)}!`)).toThrow(
    `\n  …${'a'.repeat(60)}!\n  ${' '.repeat(61)}^`,
  )
})

test('a group takes lenses that do not overlap', () => {
  expect(() => path(anyEngine(), '(a, b*)')).toThrow(code('wrong-kind'))
  expect(() => path(anyEngine(), '(a.(b, c), a.c)')).toThrow(code('overlap'))
})

test('limits', () => {
  expect(path(anyEngine(), 'a'.repeat(10_000)).kind).toBe('lens')
  for (const text of ['a'.repeat(10_001), '*'.repeat(257), '('.repeat(9000)]) {
    expect(() => path(anyEngine(), text)).toThrow(code('limit'))
  }
})

test('any string gives an optic or an OpticError', () => {
  const token = fc.constantFrom(...`a . [ ] ( ) , * ? ' " \\ $ < > - 0 1 .. as( = true`.split(' '), ' ')
  const text = fc.oneof(fc.string({ unit: token, maxLength: 12 }), fc.string({ unit: 'binary' }))
  const outcomes = fc
    .sample(fc.tuple(text, fc.constantFrom(1, 1, 1, 800)), { seed: 1, numRuns: 20_000 })
    .map(([unit, times]) => {
      try {
        return typeof path(anyEngine(), unit.repeat(times)).kind
      } catch (error) {
        return error instanceof OpticError ? 'refused' : error
      }
    })
  expect(new Set(outcomes)).toEqual(new Set(['string', 'refused']))
})

test('the parser never goes back over its text, so its time is linear', () => {
  const hard = [
    `[${'1,'.repeat(4000)}`,
    `'${"\\'".repeat(4000)}`,
    ' '.repeat(9000) + '!',
    `(${'a,'.repeat(4000)}`,
    '.as(a=1)'.repeat(1000) + '!',
  ]
  for (const text of hard) {
    const parser = new Parser(text)
    const positions = []
    Object.defineProperty(parser, 'position', {
      get: () => positions.at(-1) ?? 0,
      set(to) {
        positions.push(to)
      },
    })
    expect(() => parser.segments(1) && parser.expect(')')).toThrow(code('syntax'))
    expect(positions).toEqual(positions.toSorted((a, b) => a - b))
    expect(positions.length).toBeLessThan(8 * text.length)
  }
})

test('printing and parsing round-trip', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.string({ unit: fc.constantFrom(...`a s $ ' " \\ . 0 é`.split(' ')), maxLength: 3 }),
  )
  const call = fc.oneof(
    fc.tuple(fc.constant('prop'), text),
    fc.tuple(fc.constant('at'), fc.oneof(text, fc.integer())),
    fc.tuple(fc.constant('variant'), text, fc.oneof(text, fc.integer(), fc.boolean())),
    fc.constantFrom(['each'], ['defined']),
  )
  const stepsOf = (optic) => optic.steps.map(({ name, key, tag }) => ({ name, key, tag }))
  const property = fc.property(
    fc.array(call),
    fc.constantFrom('', '[0, 2..-1]', '.(a, b.(c))'),
    (calls, ending) => {
      const optic = path(
        calls.reduce((outer, [method, ...given]) => outer[method](...given), anyEngine()),
        ending,
      )
      const parsed = path(anyEngine(), String(optic))
      expect([stepsOf(parsed), String(parsed)]).toEqual([stepsOf(optic), String(optic)])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each([
  ['computes with a value', (p) => p.a + 1],
  ['goes back to an earlier place', (p) => p.list[p.index]],
  ['computes with a value', (p) => ({ ...p.a })],
  ['goes back to an earlier place', (p) => (p.flag ? p.a : p.b)],
  ['takes a key from the data', (p) => p.$at(p.index)],
  ['calls a method', (p) => p.list.slice(1)],
  ['assigns', (p) => (p.a = 1)],
  ['returns something else', (p) => [p.a]],
  ['returns something else', (p) => p.a === 1],
])('a selector that %s is refused', (problem, selector) => {
  expect(() => select(anyEngine(), selector)).toThrow(
    expect.objectContaining({ code: 'syntax', message: expect.stringContaining(problem) }),
  )
})
