import { expect, test } from 'vitest'
import { add, insertAt, merge, mergeDeep, move, multiply, subtract, toggle } from '../index.js'

const code = (name) => expect.objectContaining({ code: name })
class Row extends Array {}

test.each([
  [toggle, true, false],
  [insertAt(1, 'a', ['b']), Row.of(1, 2), Row.of(1, 'a', ['b'], 2)],
  [insertAt(2, 'a'), [1, 2], [1, 2, 'a']],
  [insertAt(-1, 'a'), [1, 2], [1, 'a', 2]],
  [move(0, -1), Row.of(1, 2, 3), Row.of(2, 3, 1)],
  [move(-1, 1), [1, 2, 3], [1, 3, 2]],
  [move(0, 1), Object.assign(Array(2), { 1: 1 }), Object.assign(Array(2), { 0: 1 })],
  [
    mergeDeep({ a: { b: { c: 2 }, list: [2] }, n: { x: 1 } }),
    { a: { b: { c: 1, d: 1 }, list: [1, 1] }, n: 1 },
    { a: { b: { c: 2, d: 1 }, list: [2] }, n: { x: 1 } },
  ],
])('%# updates %j', (update, source, result) => {
  expect(update(Object.freeze(source))).toStrictEqual(result)
})

test.each([
  [insertAt(0), [1]],
  [move(1, -1), [1, 2]],
  [mergeDeep({ a: { b: 1 } }), { a: { b: 1, c: 2 } }],
])('%# changes nothing in %j', (update, source) => {
  expect(update(source)).toBe(source)
})

test.each([
  [toggle, 1],
  [insertAt(3, 0), [1, 2]],
  [insertAt(-3, 0), [1, 2]],
  [insertAt(0.5, 0), [1, 2]],
  [move(0, 2), [1, 2]],
  [move(0, 0), []],
  [mergeDeep({}), []],
])('%# refuses %j', (update, source) => {
  expect(() => update(source)).toThrow(code('wrong-shape'))
})

test('mergeDeep reaches no prototype, goes 10,000 deep, and refuses a cycle', () => {
  const polluting = JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}')
  expect([JSON.stringify(mergeDeep(polluting)({})), {}.x]).toEqual([JSON.stringify(polluting), undefined])
  const nest = () =>
    Array(10_000)
      .fill()
      .reduce((inner) => ({ inner }), 1)
  const source = nest()
  expect(mergeDeep(nest())(source)).toBe(source)
  const [a, b] = [{}, {}].map((loop) => Object.assign(loop, { loop }))
  expect(() => mergeDeep(a)(b)).toThrow(code('limit'))
})

test.each([
  [() => merge({ a: 1 }, { a: 2 }), 'write merge(fields)(source), or optic.modify(source, merge(fields))'],
  [() => mergeDeep(undefined, { a: 2 }), 'write mergeDeep(fields)(source)'],
  [() => move([1, 2], 0, 1), 'write move(from, to)(source)'],
  [() => insertAt([1], 0, 2), 'write insertAt(index, element)(source)'],
  [() => add('1')(1), 'add needs a number, but was given the string "1"'],
  [() => subtract()(1), 'subtract needs a number, but was given undefined'],
  [() => multiply({ n: 1 }, 2)(1), 'Write optic.modify(source, multiply(number))'],
])('%# is a TypeError that names the cure', (misuse, cure) => {
  expect(misuse).toThrow(TypeError)
  expect(misuse).toThrow(cure)
})

test.each([
  [() => merge(null), 'merge(fields ?? undefined)'],
  [() => mergeDeep(null), 'mergeDeep(fields ?? undefined)'],
  [() => merge((old) => old), 'give it to modify()'],
  [() => toggle(), 'write modify(toggle)'],
])('%# is wrong-shape, and names the cure', (misuse, cure) => {
  expect(misuse).toThrow(code('wrong-shape'))
  expect(misuse).toThrow(cure)
})

test('what the types forbid and has a right result still gives it', () => {
  const updates = [[{ a: 1 }].map(merge), Array.from([{ b: 2 }], mergeDeep)].flat()
  expect(updates.map((update) => update({}))).toEqual([{ a: 1 }, { b: 2 }])
  expect([multiply('2')(3), subtract('1')(3), add(null)(3), Array.from([1], add)[0](1)]).toEqual([6, 2, 3, 2])
})
