import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { closeUp, copyElements, copyWith, inClassOf, withChanges, withField } from './copy.js'
import * as fields from './fields.js'
import { isCollection, isPlain, isPlainArray, isRecord, keepsFields, sortOf } from './sort.js'
import { copyByShape, spareSpreads, suitsSpread } from './spread.js'

const { MISS } = fields
const sparse = (length, elements) => Object.assign(Array(length), elements)
const tagged = (tag) => Object.create({ [Symbol.toStringTag]: tag })
const imitation = (more) =>
  Object.assign(Object.create({ has() {}, entries() {}, [Symbol.iterator]() {} }), more)

describe('keys and fields', () => {
  class Shape {
    get area() {
      return 1
    }
    grow() {}
  }
  class Square extends Shape {}

  test.each([
    ['isObject', [[{}], [Math.abs]], [[null], [1], ['a']]],
    ['isKey', [['a'], [1], [MISS]], [[null], [{}], [true]]],
    [
      'isIndex',
      [[0], [7], ['0'], ['90'], ['123']],
      [[-1], [1.5], ['01'], ['1a'], ['-1'], [''], ['a1'], [MISS]],
    ],
    [
      'isSame',
      [
        [Number.NaN, Number.NaN],
        [1, 1],
      ],
      [
        [0, -0],
        [1, 2],
        [{}, {}],
      ],
    ],
    [
      'hasElement',
      [[[1], 0]],
      [
        [Array(1), 0],
        [[1], 'length'],
        [[1], 1],
      ],
    ],
    ['isDirect', [['a'], [0]], [['toString'], ['__proto__'], [null]]],
    ['isOnPrimitives', [['length'], [0], ['description'], ['toFixed']], [['name']]],
    [
      'hasField',
      [
        [new Square(), 'area'],
        [{ valueOf: 1 }, 'valueOf'],
      ],
      [
        [{}, 'valueOf'],
        [{}, 'a'],
      ],
    ],
    [
      'isAccessor',
      [[new Square(), 'area']],
      [
        [new Square(), 'grow'],
        [new Square(), 'a'],
        [{}, '__proto__'],
        [Object.create(null), 'a'],
        [Object.defineProperty(new Square(), 'area', { value: 1 }), 'area'],
      ],
    ],
  ])('%s', (name, passing, failing) => {
    expect(passing.map((given) => Reflect.get(fields, name)(...given))).toEqual(passing.map(() => true))
    expect(failing.map((given) => Reflect.get(fields, name)(...given))).toEqual(failing.map(() => false))
  })

  test('a defined field can be written and deleted, and is hidden as its model is', () => {
    const [target, model] = [{}, Object.defineProperty({}, 'hidden', { value: 0 })]
    for (const key of ['shown', 'hidden']) fields.defineField(target, key, 1, model)
    const field = { value: 1, writable: true, configurable: true }
    expect(Object.getOwnPropertyDescriptors(target)).toEqual({
      shown: { ...field, enumerable: true },
      hidden: { ...field, enumerable: false },
    })
    expect([fields.readField({ a: 1 }, 'a'), fields.readField({}, 'toString')]).toEqual([1, undefined])
  })
})

describe('sorts', () => {
  test.each([
    [null, 'primitive'],
    ['text', 'primitive'],
    [Math.abs, 'platform'],
    [async () => {}, 'platform'],
    [(function* () {})(), 'platform'],
    [[].values(), 'platform'],
    [tagged('Money'), 'instance'],
    [{ has: 1, entries: 1 }, 'plain'],
    [{ [Symbol.iterator]: 1, has: 1 }, 'plain'],
    [{ [Symbol.iterator]: 1, entries: 1 }, 'plain'],
    [imitation(), 'collection'],
  ])('%# is %o', (value, sort) => {
    expect(sortOf(value)).toBe(sort)
  })

  test('the fast tests pass only what needs no care', () => {
    class Row extends Array {}
    const arrays = [
      [],
      {},
      new Row(),
      Object.assign([], { slice: 1 }),
      Object.assign([], { constructor: Row }),
      Object.setPrototypeOf([], Object.create(Array.prototype)),
      Object.create(Array.prototype),
    ]
    expect(arrays.map(isPlainArray)).toEqual(arrays.map((_, index) => index === 0))
    const objects = [{}, null, undefined, [], runInNewContext('({})'), { [Symbol.iterator]: Math.abs }]
    expect(objects.map(isPlain)).toEqual(objects.map((_, index) => index === 0))
    expect([{}, [], new Map(), 1].map(isRecord)).toEqual([true, false, false, false])
    expect([new Set(), 'text', {}].map(isCollection)).toEqual([true, false, false])
    expect(
      [imitation(), imitation({ toJS: 1 }), imitation({ [Symbol.toStringTag]: 'Map' }), []].map(keepsFields),
    ).toEqual([true, false, false, false])
  })
})

describe('copying', () => {
  const change = (source, ...changes) => withChanges(source, changes, 'the step')
  const refusal = expect.objectContaining({
    code: 'uncopyable',
    message: expect.stringContaining('see copyWith'),
  })

  test('holes stay where they are, or move up with the elements', () => {
    class Row extends Array {}
    expect(copyElements(Object.setPrototypeOf(sparse(3, { 1: undefined }), Row.prototype))).toStrictEqual(
      sparse(3, { 1: undefined }),
    )
    expect(closeUp(sparse(5, { 0: MISS, 2: undefined, 3: 1 }))).toStrictEqual(
      sparse(4, { 1: undefined, 2: 1 }),
    )
  })

  test("only an array's indices and length are no fields", () => {
    const source = Object.assign(Object.create({}), { 0: 'a', length: 1 })
    expect({ ...inClassOf(source, {}) }).toEqual({ 0: 'a', length: 1 })
    expect(inClassOf({ a: 1 }, {})).toEqual({ a: 1 })
    expect(Object.keys(change(Object.assign([1], { named: 1 }), [0, 2]))).toEqual(['0'])
  })

  test('an array is changed only where it has an element', () => {
    expect(change([1, 2, 3], [0, MISS], [2, 9])).toEqual([2, 9])
    expect(() => change([1], [1, 2])).toThrow('an index that it has')
  })

  test('a plain object is plain even with a [copyWith] field, and a class that has one cannot lose a field', () => {
    const copy = () => ({ copied: true })
    expect(change({ [copyWith]: copy }, ['a', 1]).a).toBe(1)
    expect(change(Object.create({ [copyWith]: copy }), ['a', 1])).toEqual({ copied: true })
    expect(() => change(Object.create({ [copyWith]: copy }), ['a', MISS])).toThrow(refusal)
    expect(copyWith).toBe(Symbol.for('refracto.copyWith'))
    expect(MISS).toBe(Symbol.for('refracto.miss'))
  })

  test('a class keeps its prototype when it loses a field, and one accessor among the changes is refused', () => {
    const prototype = Object.defineProperty({}, 'computed', { get: () => 1 })
    const source = Object.assign(Object.create(prototype), { a: 1 })
    expect(Object.getPrototypeOf(change(source, ['a', MISS]))).toBe(prototype)
    expect(() => change(source, ['a', 2], ['computed', 2])).toThrow(refusal)
  })

  test('a subclass that would not show a change is refused', () => {
    class Doubling extends Map {
      get(key) {
        return key === 'b' ? 0 : super.get(key)
      }
    }
    class Empty extends Set {
      has() {
        return false
      }
    }
    class Sizeless extends Set {
      get size() {
        return 0
      }
    }
    expect(() => change(new Doubling(), ['a', 1], ['b', 1])).toThrow(refusal)
    expect(() => change(new Empty([1]), [1, 2])).toThrow(refusal)
    expect(() => change(new Sizeless([1, 2]), [1, MISS])).toThrow(refusal)
  })

  test("a collection of the user's own is copied by its fields, if only those change", () => {
    expect(change(imitation({ a: 1 }), ['a', 2]).a).toBe(2)
    expect(() => change(imitation({ a: 1 }), ['a', 2], ['b', 2])).toThrow(refusal)
    for (const more of [{ toJS: 1 }, { [Symbol.toStringTag]: 'Map' }])
      expect(() => change(imitation({ a: 1, ...more }), ['a', 2])).toThrow(refusal)
  })

  test('the short way is for plain objects, and deletes nothing', () => {
    expect([withField({ a: 1 }, 'b', 2), withField({ a: 1 }, 'b', 2, spareSpreads[0])]).toEqual([
      { a: 1, b: 2 },
      { a: 1, b: 2 },
    ])
    expect([withField({ a: 1 }, 'a', MISS), withField(new Date(), 'a', 1)]).toEqual([false, false])
  })

  test('a step learns how many shapes it meets', () => {
    const shapesOf = (objects, key = 'a') =>
      objects.reduce((seen, object) => copyByShape(object, key, seen) && seen, new Set())
    const varied = (count) => Array.from({ length: count }, (_, n) => ({ ['k'.repeat(n + 1)]: 1, a: 1 }))
    const wide = (length) => Object.fromEntries(Array.from({ length }, (_, n) => [`key${n}`, 1]))
    expect([suitsSpread(shapesOf(varied(4))), suitsSpread(shapesOf(varied(5)))]).toEqual([true, false])
    expect(
      [
        shapesOf([{ a: 1 }, { a: 2 }]),
        shapesOf(varied(5), 0),
        shapesOf([wide(128), wide(129), wide(300)]),
      ].map(({ size }) => size),
    ).toEqual([1, 1, 1])
    expect([
      shapesOf([
        { a: 1, bb: 1 },
        { bb: 1, a: 1 },
      ]).size,
      shapesOf([wide(127), wide(128)]).size,
    ]).toEqual([2, 2])
  })
})
