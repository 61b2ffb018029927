// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import { describe, expect, test } from 'vitest'
import { libraries, withArrayMethods } from '../test/libraries.js'

const optedIn = await withArrayMethods()
const make = () => [{ n: 3 }, { n: 1 }, { n: 2 }]
const byN = (a, b) => a.n - b.n

const READS = [
  (d) => [
    d.at(-1),
    d.slice(1),
    d.concat([1], 2),
    d.flat(),
    d.flatMap((x) => [x]),
    d.map((x) => x.n),
    [...d.entries()],
  ],
  (d) => [d.find((x) => x.n < 3), d.findLast((x) => x.n > 1), d.filter((x) => x.n < 3)],
  (d) => [d.find(() => false), d.findLast(() => false), d.filter(() => false), d.findLast((x) => x.n === 3)],
  (d) => [
    d.findIndex((x) => x.n < 3),
    d.findLastIndex((x) => x.n < 3),
    d.some((x) => x.n > 2),
    d.every((x) => x.n > 2),
  ],
  (d) => [d.includes(d[1]), d.indexOf(d[1]), d.lastIndexOf(d[1]), d.indexOf(d[1], 2), d.includes({})],
  (d) => [d.join('-'), d.toString(), d.toLocaleString(), d.reduce((sum, x) => sum + x.n, 0)],
  (d) => [d.toSorted(byN), d.toReversed(), d.with(0, 1), d.toSpliced(0, 1)],
  (d) => [
    d.filter((_, index, list) => list.length - index === 1),
    Object.keys(d),
    d.length,
    Array.isArray(d),
  ],
  (d) => [d.splice(1, 0), d.splice(9), d.splice(), d.unshift()],
]

const WRITES = [
  (d) => [d.push({ n: 4 }, 5), d.pop(), d.pop(), d.pop(), d.shift(), d.unshift(6, 7)],
  (d) => [d[0].n++, d[2].n++, d.shift(), d.pop()],
  (d) => [d.splice(-2, 1, 'a', 'b'), d.splice(0, 1, 'c'), d.splice(3)],
  (d) => [d.splice(0), d.pop(), d.shift(), d.length, d.sort().length],
  (d) => [d.sort(byN) === d, d[0].n++],
  (d) => [d[0].n++, d.push({ n: 0 }), d.sort(byN).length, d[3].n++, d[1].n++, d[0].n--],
  (d) => [d[0].n++, d.reverse() === d, d[2].n++, d[0].n++],
  (d) => [d.pop(), d.reverse().length],
  (d) => [d.unshift(d[2]), d[0].n++],
  (d) => [d.fill(0, 2).length, d.copyWithin(0, 1).length],
  (d) => [
    d.find((x) => x.n === 1).n++,
    d.findLast((x) => x.n === 2).n++,
    d.filter((x) => x.n === 3).map((x) => x.n++),
  ],
  (d) => [d[1].n++, d.findIndex((x) => x.n === 2), d.slice(2)[0].n++],
  (d) => [d[2].n++, (d.length = 1), d.push(1, 2)],
]

describe.each([...libraries, ...optedIn.map(([name, library]) => [`${name} with array methods`, library])])(
  '%s',
  (_, { produce, produceWithPatches, applyPatches, freeze }) => {
    test.each([...READS, ...WRITES])('does what a real array does: %s', (recipe) => {
      const real = make()
      const expected = JSON.stringify(recipe(real))
      const checked = (d) => void expect(JSON.stringify(recipe(d))).toBe(expected)
      for (const source of [make(), freeze(make(), true)]) {
        const [result, patches, inverse] = produceWithPatches(source, checked)
        expect([result, applyPatches(source, patches), produce(source, checked)]).toEqual([real, real, real])
        expect([source, applyPatches(result, inverse)]).toEqual([make(), make()])
        expect([result === source, produce(source, checked) === source]).toEqual([
          READS.includes(recipe),
          READS.includes(recipe),
        ])
      }
    })

    test('a callback has its `this`', () => {
      produce([1, 2], (d) => {
        function isThis(n) {
          return n === this.n
        }
        expect([d.find(isThis, { n: 2 }), d.filter(isThis, { n: 1 })]).toEqual([2, [1]])
      })
    })

    test('deleting an element leaves undefined', () => {
      expect(produce([1, 2], (d) => void delete d[0])).toStrictEqual([undefined, 2])
    })

    test('a subclass stays one, and keeps its own methods', () => {
      class Stack extends Array {
        drop() {
          return this.shift()
        }
      }
      expect(produce(Stack.of(1, 2), (d) => void d.drop())).toStrictEqual(Stack.of(2))
    })

    test('a method that is kept is revoked with its draft', () => {
      let find
      produce([1], (d) => void (find = d.find.bind(d)))
      expect(() => find(Boolean)).toThrow('revoked')
    })
  },
)

// With array methods, immer's differ from the built-in ones in these ways.
describe.each([...libraries, optedIn[0]])('as in a real array, in %s', (_, { produce }) => {
  test('`filter` skips holes, and `find` does not', () => {
    const sparse = Object.assign([], { 1: undefined, 2: 1 })
    produce(sparse, (d) => {
      expect([d.filter(() => true), d.find((_value, index) => index === 0 || index === 2)]).toEqual([
        [undefined, 1],
        undefined,
      ])
    })
  })

  test('a callback must be a function', () => {
    for (const name of ['find', 'filter'])
      expect(() => produce([], (d) => void d[name](1))).toThrow(TypeError)
  })

  test('a method can be called on another array', () => {
    produce([0], (d) => expect([d.find.call([1, 2], (n) => n > 1), d.shift.call([1])]).toEqual([2, 1]))
  })
})

const DRAFTS_IN = {
  callbacks: (d, isDraft) =>
    ['find', 'findLast', 'filter', 'findIndex', 'findLastIndex', 'some', 'every', 'sort'].map((name) => {
      let isShown
      d[0][name]((x) => void (isShown ??= isDraft(x)))
      d.shift()
      return isShown
    }),
  results: (d, isDraft) => [d[4].concat()[0], d[5].flat()[0]].map(isDraft),
}

describe.each([
  ...libraries.map(([name, library]) => [name, 'without', library]),
  ...optedIn.map(([name, library]) => [name, 'with', library]),
])('%s, %s array methods,', (_, mode, { produce, isDraft }) => {
  test.each(Object.keys(DRAFTS_IN))('has drafts in %s only without', (name) => {
    let answers
    produce(Array.from({ length: 8 }, make), (d) => void (answers = DRAFTS_IN[name](d, isDraft)))
    expect(new Set(answers)).toEqual(new Set([mode === 'without']))
  })

  test.each([
    (list) => list.pop(),
    (list) => list.shift(),
    (list) => list.splice(1, 1)[0],
    (list) => list.splice(1, 1, 0)[0],
  ])('drafts what is taken out by %s', (takeOut) => {
    const source = { todo: make(), done: [] }
    const result = produce(source, (d) => {
      d.done.push(takeOut(d.todo))
      d.done[0].n = 9
    })
    expect([source.todo, result.done]).toEqual([make(), [{ n: 9 }]])
  })

  test('finds an element of the source only with', () => {
    const source = make()
    produce(source, (d) => expect(d.includes(source[0])).toBe(mode === 'with'))
  })

  test('changes nothing by sorting one element, or by putting one back', () => {
    const source = [1]
    expect(produce(source, (d) => void d.sort().reverse())).toBe(source)
    expect(produce(source, (d) => void d.splice(0, 1, 1))).toBe(source)
  })
})

test('an element that is taken out undrafted and put back is drafted again', () => {
  const source = { rows: [{ n: 0 }, { n: 1 }] }
  const made = { n: 2 }
  const result = optedIn[0][1].produce(source, (d) => {
    d.rows.unshift(d.rows.concat()[1], made)
    d.rows[0].n = 7
    expect(d.rows[1]).toBe(made)
  })
  expect([result.rows[0].n, source.rows[1].n]).toEqual([7, 1])
})
