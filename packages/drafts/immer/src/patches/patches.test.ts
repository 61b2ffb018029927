// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import { describe, expect, test } from 'vitest'
import { libraries } from '../../test/libraries.js'
import * as ours from '../index.js'

const add = (path, value) => ({ op: 'add', path, value })
const replace = (path, value) => ({ op: 'replace', path, value })
const remove = (path, ...value) => ({ op: 'remove', path, ...(value.length && { value: value[0] }) })

describe.each(libraries)(
  '%s',
  (_, { produce, produceWithPatches, applyPatches, nothing, immerable, isDraft }) => {
    test.each([
      [
        { a: 1 },
        (d) => (d.b = d.a++),
        [replace(['a'], 2), add(['b'], 1)],
        [replace(['a'], 1), remove(['b'])],
      ],
      [{ a: undefined }, (d) => delete d.a, [remove(['a'])], [add(['a'], undefined)]],
      [{ a: 1 }, (d) => [d.a++, d.a--, (d.b = 1), delete d.b], [], []],
      [
        {},
        (d) => [(d.a = 1), (d.b = 2), delete d.a, (d.a = 3)],
        [add(['b'], 2), add(['a'], 3)],
        [remove(['b']), remove(['a'])],
      ],
      [{ a: [{ n: 1 }] }, (d) => d.a[0].n++, [replace(['a', 0, 'n'], 2)], [replace(['a', 0, 'n'], 1)]],
      [[1], (d) => d.push(2, 3), [add([1], 2), add([2], 3)], [remove([2]), remove([1])]],
      [[1, 2, 3], (d) => (d.length = 1), [remove([2]), remove([1])], [add([1], 2), add([2], 3)]],
      [
        [1, 2],
        (d) => [d[1]++, d[0]--],
        [replace([0], 0), replace([1], 3)],
        [replace([0], 1), replace([1], 2)],
      ],
      [[1, 2], (d) => d.shift(), [replace([0], 2), remove([1])], [replace([0], 1), add([1], 2)]],
      [new Map([[1, { n: 1 }]]), (d) => d.get(1).n++, [replace([1, 'n'], 2)], [replace([1, 'n'], 1)]],
      [
        new Set([1, 2]),
        (d) => d.add(3).delete(1),
        [remove([0], 1), add([1], 3)],
        [remove([1], 3), add([0], 1)],
      ],
      [
        { a: { n: 1 } },
        (d) => [d.a.n++, (d.b = d.a), delete d.a],
        [add(['b'], { n: 2 }), remove(['a'])],
        [remove(['b']), add(['a'], { n: 1 })],
      ],
    ])('records %j, %s', (source, recipe, patches, inverse) => {
      const [result, ...lists] = produceWithPatches(source, (d) => void recipe(d))
      expect(lists).toStrictEqual([patches, inverse])
      expect([applyPatches(source, patches), applyPatches(result, inverse)]).toEqual([result, source])
      produce(
        source,
        (d) => void recipe(d),
        (...told) => lists.push(...told),
      )
      expect(lists.slice(2)).toEqual([patches, inverse])
    })

    test('a new state is one patch', () => {
      expect(produceWithPatches({}, () => [])).toEqual([[], [replace([], [])], [replace([], {})]])
      expect(produceWithPatches({}, () => nothing)).toEqual([
        undefined,
        [replace([], undefined)],
        [replace([], {})],
      ])
    })

    test.each([
      [{}, [], {}],
      [{}, [add(['gone', 'a'], 1), replace([], { a: 1 }), add(['b'], 2)], { a: 1, b: 2 }],
      [{}, [replace([], 1)], 1],
      [{}, [replace([], nothing)], undefined],
      [1, [replace([], [2])], [2]],
      [{}, [replace([], undefined)], undefined],
      [{ a: 1 }, [remove(['z']), replace(['b'], 2), add(['a'], 3)], { a: 3, b: 2 }],
      [
        [1, 2],
        [add(['-'], 3), add([0], 0), remove(['1']), replace([4], 5)],
        [0, 2, 3, undefined, 5],
      ],
      [[1, 2], [replace(['length'], 1)], [1]],
      [{ length: 1 }, [replace(['length'], 'a'), add(['-'], 1)], { length: 'a', '-': 1 }],
      [new Map([['a', []]]), [add(['a', 0], 1), add([1], 1), remove([1])], new Map([['a', [1]]])],
    ])('applies to %j the patches %j', (source, patches, expected) => {
      expect(applyPatches(source, patches)).toEqual(expected)
    })

    test("leaves a patch's own value alone, and keeps the classes in it", () => {
      class Marked {
        [immerable] = true
      }
      const make = () => ({
        list: [],
        map: new Map([[1, []]]),
        set: new Set([[]]),
        marked: new Marked(),
        date: new Date(0),
      })
      const value = make()
      const { a } = applyPatches({}, [
        add(['a'], value),
        add(['a', 'list', 0], 1),
        add(['a', 'map', 1, 0], 1),
      ])
      expect(a).toStrictEqual({ ...make(), list: [1], map: new Map([[1, [1]]]) })
      expect(value).toStrictEqual(make())
      expect([a.date === value.date, Object.isFrozen([...value.set][0]), Object.isFrozen(a.marked)]).toEqual([
        true,
        false,
        true,
      ])
    })

    test('changes a draft in place', () => {
      const result = produce({ list: [1] }, (d) => {
        expect(applyPatches(d, [add(['list', 1], 2), add(['n'], 1)])).toBe(d)
        expect(applyPatches(d, [replace([], [])])).toEqual([])
        expect(isDraft(d.list)).toBe(true)
      })
      expect(result).toEqual({ list: [1, 2], n: 1 })
    })

    test.each([
      [
        add(['missing', 'a'], 1),
        'Patch 1, at "missing/a", needs a container on its way, but finds undefined.',
      ],
      [add(['n', 'a'], 1), 'but finds the number 1'],
      [{ op: 'move', path: ['n'] }, 'needs the op add, remove or replace, but has the string "move"'],
      [replace(['set', 0], 1), 'cannot replace a member of a Set'],
      [add(['__proto__', 'polluted'], 1), 'needs a container'],
      [add(['constructor', 'prototype', 'polluted'], 1), 'needs a container'],
      [add(['list', '__proto__', 'polluted'], 1), 'needs a container'],
      [add(['f', 'prototype', 'polluted'], 1), 'needs a container'],
      [add([['__proto__'], 'polluted'], 1), 'at "an array of 1/polluted"'],
      [null, 'Patch 1 is not an object, but null.'],
      [{ op: 'add' }, 'Patch 1 needs an array of keys for its path, but has undefined.'],
    ])('refuses %j', (patch, words) => {
      const source = {
        n: 1,
        list: [],
        set: new Set(),
        f: class {
          n = 1
        },
      }
      const apply = () => applyPatches(source, [add(['list', 0], 1), patch])
      expect(apply).toThrow(applyPatches === ours.applyPatches ? words : undefined)
      expect([source.list, {}.polluted, [].polluted]).toEqual([[], undefined, undefined])
    })
  },
)

describe('beyond immer', () => {
  const { produce, produceWithPatches, applyPatches } = ours

  test.each([
    [remove([]), 'cannot remove the whole state'],
    [add('/n', 1), 'needs an array of keys'],
    [add(['__proto__'], {}), 'would change a prototype'],
    [add([{}], 1), 'needs a key, but has an object'],
    [add(['date', 'n'], 1), 'finds an object (Date)'],
    [add(['list', -1], 1), 'needs an index into an array, but has the number -1'],
    [remove(['list', 'first']), 'needs an index'],
    [remove(['list', '-']), 'needs an index'],
    [add(['list', 'length'], 0), 'needs an index'],
    [replace(['list', 'length'], 0.5), 'needs an index'],
    [replace(['list', 100_002], 1), 'goes far beyond an array of 1'],
    [replace(['list', 'length'], 2 ** 31), 'goes far beyond'],
  ])('%j is refused, and then a draft is as it was', (patch, words) => {
    const source = { list: [], date: new Date(0) }
    const refusal = expect.objectContaining({ code: 'patch', message: expect.stringContaining(words) })
    const recipe = (d) => void expect(() => applyPatches(d, [add(['list', 0], 1), patch])).toThrow(refusal)
    expect(produce(source, recipe)).toBe(source)
  })

  test('patches come in an array, and are counted from its start', () => {
    expect(() => applyPatches({}, add(['a'], 1))).toThrow('Patches come in an array, but found an object.')
    expect(() => applyPatches({}, [replace([], {}), add(['a'], 1), add(['b', 'c'], 1)])).toThrow('Patch 2,')
  })

  test('own keys are entered whatever their names, and a Map takes any key', () => {
    const source = JSON.parse('{"__proto__":{},"constructor":{}}')
    const patches = [add(['__proto__', 'a'], 1), add(['constructor', 'b'], 2)]
    expect(JSON.stringify(applyPatches(source, patches))).toBe('{"__proto__":{"a":1},"constructor":{"b":2}}')
    expect(JSON.stringify(applyPatches(source, [remove(['__proto__'])]))).toBe('{"constructor":{}}')
    const key = {}
    expect(applyPatches(new Map([[key, []]]), [add([key, 0], 1)]).get(key)).toEqual([1])
  })

  test('a value that holds itself is cloned', () => {
    const value = {}
    value.self = value
    const { a } = applyPatches({}, [add(['a'], value)])
    expect([a.self === a, a === value]).toEqual([true, false])
  })

  const cycle = () => ((self) => Object.assign(self, { self }))({})

  test.each([
    [{ a: [1], b: null }, { a: [1], b: null }, true],
    [new Map([[1, new Set([2])]]), new Map([[1, new Set([2])]]), true],
    [cycle(), cycle(), true],
    [{ a: 1, b: 1 }, { a: 1, b: 2 }, false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, { b: undefined }, false],
    [{ a: {} }, { a: null }, false],
    [{}, [], false],
    [new Set([1]), new Set([2]), false],
    [new Map([[1, 1]]), new Map([[1, 2]]), false],
    [[new Date(0)], [new Date(1)], false],
  ])('a Set loses its member %o to a patch with %o: %s', (member, value, isRemoved) => {
    expect(applyPatches(new Set([member, undefined]), [remove([0], value)]).size).toBe(isRemoved ? 1 : 2)
  })

  test.each([(d) => [d.a.n++, (d.made = { a: d.a })], (d) => [(d.list.length = 0), (d.list[2] = 9)]])(
    'no patch is dropped by %s',
    (recipe) => {
      const source = { a: { n: 1 }, list: [1, 2, 3] }
      const [result, patches, inverse] = produceWithPatches(source, (d) => void recipe(d))
      expect([applyPatches(source, patches), applyPatches(result, inverse)]).toEqual([result, source])
    },
  )

  test('the patches of an inner recipe hold no drafts of the outer', () => {
    let lists
    produce({ a: { n: 1 } }, (outer) => {
      lists = [(d) => void delete d.a, () => 1].map((recipe) => produceWithPatches(outer, recipe)[2])
    })
    expect(lists).toEqual([[add(['a'], { n: 1 })], [replace([], { a: { n: 1 } })]])
  })
})
