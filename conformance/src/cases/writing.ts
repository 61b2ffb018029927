import { copyWith, type Setter } from '@refracto/core'
import { exactly, identical, thrownBy, throwsCode } from '../assert.js'
import { Bag, Instance, List, Sealed, SYMBOL, Table } from '../generators/data.js'
import type { Cases, Loose } from './case.js'

class Point {
  x: number
  y: number

  constructor(x: number, y: number) {
    this.x = x
    this.y = y
  }
}

const increment = (n: number): number => n + 1
const itself = <Value>(value: Value): Value => value
const bare = (fields: object): object => Object.assign(Object.create(null), fields)
const sparse = (length: number, elements: object): unknown[] =>
  Object.assign(Array<unknown>(length), elements)

export const writing: Cases = {
  'the source is never changed'(optic) {
    const source = { a: { b: 1 }, list: [1, 2], map: new Map([['k', 1]]) }
    optic().prop('a').prop('b').set(source, 2)
    optic().prop('list').each().modify(source, increment)
    optic().prop('list').at(0).remove(source)
    optic().prop('map').at('k').set(source, 2)
    exactly(source, { a: { b: 1 }, list: [1, 2], map: new Map([['k', 1]]) })
  },

  'nothing is frozen, and frozen input works'(optic) {
    const sibling = {}
    const result = optic()
      .prop('a')
      .at(0)
      .set(Object.freeze({ a: Object.freeze([1]), sibling }), 2)
    exactly(result, { a: [2], sibling })
    exactly([result, result.a, sibling].map(Object.isFrozen), [false, false, false])
  },

  'what is off the path keeps its identity'(optic) {
    const source = { list: [{ n: 1 }, { n: 2 }], other: {} }
    const result = optic().prop('list').each().prop('n').set(source, 2)
    identical(result.other, source.other)
    identical(result.list[1], source.list[1])
  },

  'a write that changes nothing returns the source'(optic) {
    for (const b of [1, Number.NaN]) {
      const source = { a: { b } }
      identical(optic().prop('a').prop('b').set(source, b), source)
    }
    const list = [1, 2]
    identical(optic().each().modify(list, itself), list)
    for (const index of [5, -5]) identical(optic().at(index).set(list, 9), list)
  },

  'a write that changes nothing returns the source, through custom steps too'(optic) {
    const list = [1, 2]
    const copy = (values: number[]): number[] => [...values]
    const optics: Setter<Loose, Loose>[] = [
      optic().iso(copy, copy),
      optic().lens((all) => all[0], copy),
      optic().prism(copy, copy),
      optic().optional((all) => all[0], copy),
      optic().traversal(copy, copy),
      optic().setter((all, f) => all.map(f)),
    ]
    for (const custom of optics) identical(custom.modify(list, itself), list)
    const record = { a: 1, b: 2 }
    identical(optic().pick('a').set(record, { a: 1 }), record)
  },

  'zero and negative zero differ'(optic) {
    exactly(optic().prop('n').set({ n: 0 }, -0), { n: -0 })
  },

  'f gets one argument, once for each focus, in order'(optic) {
    const calls: unknown[] = []
    optic()
      .each()
      .each()
      .modify([[1, 2], { a: 3 }, new Map([['k', 4]]), new Set([5])], (...given) => calls.push(given))
    exactly(calls, [[1], [2], [3], [4], [5]])
  },

  'a plain object keeps its key order and its symbol keys'(optic) {
    exactly(
      optic()
        .prop('a')
        .set({ z: 0, a: 1, [SYMBOL]: 1, b: 2 }, 9),
      { z: 0, a: 9, [SYMBOL]: 1, b: 2 },
    )
  },

  'any other object keeps its prototype'(optic) {
    const source = { p: new Point(1, 2) }
    exactly(optic().prop('p').prop('x').set(source, 9), { p: new Point(9, 2) })
    exactly(source.p, new Point(1, 2))
    exactly(
      optic()
        .prop('a')
        .set(bare({ a: 1, b: 2 }), 9),
      bare({ a: 9, b: 2 }),
    )
  },

  'arrays, Maps and Sets keep their class and their order'(optic) {
    const all = optic().each()
    exactly(optic().prop(0).set([1, 2], 9), [9, 2])
    exactly(all.modify(List.of(2, 1), increment), List.of(3, 2))
    exactly(all.modify(new Bag([2, 1]), increment), new Bag([3, 2]))
    exactly(
      optic()
        .at('b')
        .set(
          new Table([
            ['b', 1],
            ['a', 2],
          ]),
          9,
        ),
      new Table([
        ['b', 9],
        ['a', 2],
      ]),
    )
  },

  'a hole stays a hole, and is no focus'(optic) {
    const holed = sparse(4, { 0: 1, 2: 3 })
    exactly(optic().each().collect(holed), [1, 3])
    exactly(optic().each().modify(holed, increment), sparse(4, { 0: 2, 2: 4 }))
    exactly(optic().at(0).remove(holed), sparse(3, { 1: 3 }))
    identical(optic().at(1).set(holed, 9), holed)
    identical(
      optic()
        .find((element) => element === undefined)
        .matches(holed),
      false,
    )
  },

  'a class with [copyWith] copies itself'(optic) {
    identical(Symbol.keyFor(copyWith), 'refracto.copyWith')
    exactly(optic().prop('a').modify(new Sealed(1), increment), new Sealed(2, 1))
    throwsCode('uncopyable', () => optic().prop('a').remove(new Sealed(1)))
  },

  'what cannot be copied is refused'(optic) {
    throwsCode('uncopyable', () => optic().prop('computed').set(new Instance(), 1))
    for (const opaque of [
      new Date(0),
      /a/,
      Uint8Array.of(1),
      new WeakMap(),
      Promise.resolve(),
      new Error('e'),
      itself,
    ]) {
      throwsCode('uncopyable', () => optic().prop(0).set(opaque, 9))
    }
  },

  'prop writes an array only at an index that it has'(optic) {
    for (const key of [2, -1, 'length', 'name'])
      throwsCode('wrong-shape', () => optic().prop(key).set([1, 2], 9))
  },

  'keys are data'(optic) {
    for (const key of [
      'a.b',
      'a:b',
      'a"b',
      "a'b",
      '',
      '\\',
      '\n',
      '\u2028',
      '${0}',
      '"]; throw 1; //',
      'class',
      SYMBOL,
    ]) {
      for (const place of [optic().prop(key), optic().at(key), optic().entry(key)]) {
        exactly(place.modify({ a: { b: 0 }, [key]: 1 }, increment), { a: { b: 0 }, [key]: 2 })
      }
    }
  },

  'an own __proto__ key survives a copy'(optic) {
    exactly(optic().each().modify(JSON.parse('{"__proto__": 1}'), increment), JSON.parse('{"__proto__": 2}'))
    for (const inner of ['1', '{"x": 1}']) {
      const parse = (a: number): unknown => JSON.parse(`{"__proto__": ${inner}, "a": ${a}}`)
      exactly(optic().prop('a').set(parse(1), 2), parse(2))
    }
  },

  'names on Object.prototype are own properties only'(optic) {
    for (const key of ['__proto__', 'constructor', 'toString', 'hasOwnProperty']) {
      identical(optic().at(key).matches({}), false)
      for (const place of [optic().prop(key), optic().entry(key)]) {
        identical(place.get({}), undefined)
        exactly(place.set({}, { polluted: true }), { [key]: { polluted: true } })
      }
      throwsCode('wrong-shape', () => optic().prop(key).prop('polluted').set({}, true))
    }
  },

  'what a callback throws comes through untouched'(optic) {
    const error = new TypeError('mine')
    const raise = (): never => {
      throw error
    }
    identical(
      thrownBy(() =>
        optic()
          .each()
          .prop('n')
          .modify([{ n: 1 }], raise),
      ),
      error,
    )
    identical(
      thrownBy(() => optic().each(raise).collect([1])),
      error,
    )
    identical(
      thrownBy(() => optic().each().when(raise).set([1], 2)),
      error,
    )
  },

  'a callback may use the running optic'(optic) {
    const all = optic().each()
    const deeply = (value: unknown): unknown =>
      typeof value === 'number' ? value + 1 : all.modify(value, deeply)
    exactly(deeply([1, [2, [3], { a: 4 }], 5]), [2, [3, [4], { a: 5 }], 6])
  },
}
