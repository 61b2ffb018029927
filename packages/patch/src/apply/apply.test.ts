import { copyWith } from '@refracto/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyPatch } from '../index.js'
import { leavesOf, run, single, spliced } from './rope.js'

const range = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n))
const failure = (index, text) =>
  expect.objectContaining({
    code: 'patch',
    message: expect.stringMatching(new RegExp(`^Operation ${index} .*${text}`)),
  })

/** Every place in a document, as its container, its key and its pointer. */
function placesIn(container, path = '') {
  return Object.keys(container).flatMap((key) => [
    [container, key, `${path}/${key}`],
    ...(typeof container[key] === 'object' ? placesIn(container[key], `${path}/${key}`) : []),
  ])
}

/** Makes an operation that applies, and applies it in place. */
function perform(document, [op, from, to, value, name]) {
  const pick = (n) => placesIn(document).at(n % placesIn(document).length)
  const take = ([container, key]) =>
    Array.isArray(container) ? container.splice(key, 1) : delete container[key]
  const put = ([container, key, path], added) => {
    if (Array.isArray(container)) container.splice(key, 0, structuredClone(added))
    else container[name] = structuredClone(added)
    return Array.isArray(container) ? path : path.replace(/[^/]*$/, name)
  }
  const place = pick(from)
  const [container, key, path] = place
  const held = container[key]
  if (op === 'test') return { op, path, value: structuredClone(held) }
  if (op === 'copy') return { op, from: path, path: put(pick(to), held) }
  if (op === 'add' || Object.keys(document).length < 2) return { op: 'add', path: put(place, value), value }
  if (op === 'replace') container[key] = structuredClone(value)
  else take(place)
  return { op, path, value }
}

test('any run of operations does what it does in place, and changes nothing that it was given', () => {
  const value = fc.constantFrom(1, 2, [1, [2]], { a: [1, 2], b: { c: 1 } })
  const op = fc.constantFrom('add', 'remove', 'replace', 'copy', 'test')
  const step = fc.tuple(op, fc.nat(), fc.nat(), value, fc.constantFrom('a', 'b', 'c', 'd'))
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const source = { a: range(4), b: { c: [{ d: 1 }], a: 1 }, c: 1 }
    const model = structuredClone(source)
    const operations = steps.map((each) => perform(model, each))
    const given = JSON.stringify([source, operations])
    expect(JSON.stringify(applyPatch(source, operations))).toBe(JSON.stringify(model))
    expect(JSON.stringify([source, operations])).toBe(given)
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})

test('100,000 operations of any mix, on a long array and a wide record', () => {
  const source = { list: range(200_000), wide: Object.fromEntries(range(50_000, (n) => [`k${n}`, n])) }
  const operations = range(12_500, (n) => [
    { op: 'add', path: `/list/${(n * 7919) % 200_000}`, value: -1 },
    { op: 'copy', from: '/list', path: '/oldList' },
    { op: 'remove', path: `/list/${(n * 7919) % 200_000}` },
    { op: 'move', from: '/list/0', path: '/list/-' },
    { op: 'copy', from: '/wide', path: '/oldWide' },
    { op: 'move', from: `/wide/k${n}`, path: `/wide/moved${n}` },
    { op: 'replace', path: '/wide/k49999', value: [n] },
    { op: 'test', path: '/wide/k49999', value: [n] },
  ]).flat()
  const { list, wide, oldList, oldWide } = applyPatch(source, operations)
  expect([list.length, list[0], list.at(-1), oldList.length]).toEqual([200_000, 12_500, 12_499, 200_001])
  expect([wide.moved12499, wide.k12499, oldWide.k12499, oldWide.k49999]).toEqual([
    12_499,
    undefined,
    12_499,
    [12_498],
  ])
})

test('a rope stays balanced', () => {
  const isBalanced = ({ left, right, height }) =>
    !left ||
    (Math.abs(left.height - right.height) < 2 &&
      height === Math.max(left.height, right.height) + 1 &&
      isBalanced(left) &&
      isBalanced(right))
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.constantFrom(0, 1)), {
    maxLength: 200,
    size: 'max',
  })
  const property = fc.property(edits, fc.constantFrom(1, 100, 1000), (all, spread) => {
    let rope = run(0, 1000)
    for (const [index, removed] of all) {
      rope = spliced(
        rope,
        index % Math.min(spread, rope.length),
        removed,
        removed ? undefined : single(index),
      )
      expect(isBalanced(rope)).toBe(true)
    }
    expect(leavesOf(rope).every(({ length }) => length > 0)).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 50 })
})

test('holes stay holes', () => {
  const sparse = Object.assign(Array(4), { 1: 'a' })
  expect(applyPatch(sparse, [{ op: 'add', path: '/0', value: 0 }])).toStrictEqual(
    Object.assign(Array(5), { 0: 0, 2: 'a' }),
  )
})

test('an array with [copyWith] is told the real changes', () => {
  const told = []
  class Cells extends Array {
    [copyWith](index, value) {
      told.push([index, value])
      return Object.assign(Cells.from(this), { [index]: value })
    }
  }
  const cells = Cells.of(1, 2)
  expect(applyPatch(cells, [{ op: 'replace', path: '/0', value: 9 }])).toStrictEqual(Cells.of(9, 2))
  expect(applyPatch(cells, [{ op: 'add', path: '/-', value: undefined }])).toStrictEqual(
    Cells.of(1, 2, undefined),
  )
  expect(told).toEqual([
    [0, 9],
    [2, undefined],
  ])
  expect(() => applyPatch(cells, [{ op: 'remove', path: '/0' }])).toThrow(failure(0, 'cannot lose'))
})

test('a class keeps its rules, and what it refuses names the operation', () => {
  class Point {
    x = 1
    get y() {
      return this.x
    }
  }
  class Frozen {
    list = [1]
    told = [];
    [copyWith](key, value) {
      return Object.assign(new Frozen(), this, { [key]: value, told: [...this.told, [key, value]] })
    }
  }
  const add = (path) => ({ op: 'add', path, value: 2 })
  expect(applyPatch(new Point(), [add('/z'), { op: 'remove', path: '/x' }]).constructor).toBe(Point)
  expect(() => applyPatch(new Point(), [add('/x'), add('/y')])).toThrow(failure(1, 'copyWith'))
  expect(applyPatch(new Frozen(), [add('/list/0'), add('/list/-')]).told).toEqual([['list', [2, 1, 2]]])
  expect(() => applyPatch(new Frozen(), [{ op: 'remove', path: '/list' }])).toThrow(failure(0, 'copyWith'))
})

test.each([
  [new Date(1), new Date(1), true],
  [new Date(1), new Date(2), false],
  [new Date(1), 1, false],
  [{ a: undefined }, { b: undefined }, true],
  [{ a: 1 }, { a: 1, b: 1 }, false],
  [{ constructor: Object }, { a: 1 }, false],
  [[1], [1, undefined], false],
  [[1, [2]], [1, [3]], false],
  [[], { length: 0 }, false],
  [{ a: undefined }, {}, true],
  [[], {}, false],
  [{}, [], false],
  [[0, Number.NaN], [-0, Number.NaN], true],
  [new Map(), new Map(), false],
])('a test of %o against %o passes: %s', (held, value, passes) => {
  const source = { held }
  const outcome = () => {
    try {
      return applyPatch(source, [{ op: 'test', path: '/held', value }])
    } catch (error) {
      return error
    }
  }
  expect(outcome()).toEqual(passes ? source : failure(0, '"/held", fails: the test found'))
})

test('a test of a cycle ends', () => {
  const [a, b] = [{}, {}].map((loop) => Object.assign(loop, { loop }))
  expect(applyPatch(a, [{ op: 'test', path: '', value: b }])).toBe(a)
})

test('what a getter throws comes through', () => {
  const source = {
    get a() {
      throw new RangeError('mine')
    },
  }
  expect(() => applyPatch(source, [{ op: 'remove', path: '/a' }])).toThrow(RangeError)
})

test.each([
  [null, 'Operation 0 of the patch fails: it is not an object'],
  [{ op: 'remove' }, 'Operation 0 of the patch fails: it has no "path"'],
  [{ op: 'remove', path: 1 }, 'Operation 0 of the patch fails: its "path" is not a string'],
  [{ op: 'jump', path: '/n', value: 1 }, 'its "op" is none of'],
  [{ op: 'move', from: '/list', path: '/list/0' }, 'cannot move into itself'],
  [{ op: 'remove', path: '' }, 'the whole document cannot be removed'],
  [{ op: 'remove', path: '/n/x' }, 'no object or array to hold "x"'],
  [{ op: 'remove', path: '/x' }, 'nothing at "x"'],
  [{ op: 'remove', path: '/list/x' }, '"x" is no array index'],
  [{ op: 'remove', path: '/list/1' }, "index 1 is past the array's end"],
  [{ op: 'remove', path: 'a\tb' }, 'expected "/" at the start.\n  a b\n'],
  [{ op: 'remove', path: '/~' }, 'expected "~0" or "~1"'],
])('%j is refused with the reason', (operation, reason) => {
  expect(() => applyPatch({ n: 1, list: [1] }, [operation])).toThrow(reason)
})

test('a patch that is no array is told so', () => {
  expect(() => applyPatch({}, {})).toThrow('A patch is an array of operations')
})

test('writing what a field holds returns the source', () => {
  const source = { a: { n: 1 } }
  for (const op of ['add', 'replace'])
    expect(applyPatch(source, [{ op, path: '/a/n', value: 1 }])).toBe(source)
})

test('a class with [copyWith] is asked once for each key, at the end', () => {
  let calls = 0
  class Counted {
    a = 1;
    [copyWith](key, value) {
      calls++
      return Object.assign(new Counted(), this, { [key]: value })
    }
  }
  applyPatch(
    new Counted(),
    range(3, (value) => ({ op: 'replace', path: '/a', value })),
  )
  expect(calls).toBe(1)
})

test("a collection of the user's own takes writes to its fields, and no others", () => {
  class Registry {
    items = []
    has() {
      return false
    }
    entries() {
      return this.items.entries()
    }
    [Symbol.iterator]() {
      return this.entries()
    }
  }
  expect(applyPatch(new Registry(), [{ op: 'add', path: '/items/0', value: 1 }]).items).toEqual([1])
  expect(() => applyPatch(new Registry(), [{ op: 'add', path: '/other', value: 1 }])).toThrow(
    failure(0, 'copy'),
  )
})

test.each([1, 7, 389])('a rope stays low while every %ith place is edited', (stride) => {
  let rope = run(0, 1000)
  const heights = ({ left, right, height }) =>
    left ? [Math.abs(left.height - right.height), ...heights(left), ...heights(right)] : [height]
  for (let n = 0; n < 600; n++) {
    const index = (n * n * stride) % rope.length
    rope = n % 3 ? spliced(rope, index, 0, single(n)) : spliced(rope, rope.length - 1 - index, 1)
    expect(Math.max(...heights(rope))).toBeLessThan(2)
  }
})
