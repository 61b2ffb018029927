import { describe, expect, test } from 'vitest'
import { libraries } from '../test/libraries.js'
import * as ours from './index.js'

const key = {}
const make = () => ({
  map: new Map([
    ['a', { n: 1 }],
    ['b', 2],
    [key, { n: 3 }],
    [Number.NaN, { n: 4 }],
    ['none', undefined],
  ]),
  set: new Set([{ n: 1 }, 2, { n: 3 }]),
  other: { n: 5 },
})

function visits(collection) {
  const seen = []
  collection.forEach(function (value, name, whole) {
    seen.push([value, name, whole === collection, this])
  }, 'self')
  return seen
}

const inOrder = ({ map, set, other }) => [[...map], [...set], other]

/** What a recipe answers, its result, and its source afterwards. */
function outcome(produce, recipe) {
  const source = make()
  let answer
  const result = produce(source, (d) => void (answer = JSON.stringify(recipe(d))))
  return [answer, inOrder(result), inOrder(source)]
}

function reallyGives(recipe) {
  const real = make()
  return [JSON.stringify(recipe(real)), inOrder(real), inOrder(make())]
}

describe.each(libraries)('%s', (_, { produce, produceWithPatches, original, isDraft }) => {
  test.each([
    ({ map }) => [map instanceof Map, map.size, map.has('none'), map.has('z'), map.get('z'), String(map)],
    ({ map }) => [[...map], [...map.keys()], [...map.values()], [...map.entries()], visits(map)],
    ({ map }) => [map.get(Number.NaN).n++, map.get(key).n++, map.get(Number.NaN).n++],
    ({ map }) => [map.set('z', undefined) === map, map.delete('a'), map.delete('a'), map.size],
    ({ map }) => [map.get('a').n++, map.clear(), map.size, map.set('b', 1).size],
    ({ map }) => [...map.values()].map((value) => value?.n && value.n++),
    ({ map }) => map.forEach((value, name) => (value?.n ? value.n++ : map.delete(name))),
    ({ map, other }) => map.set('z', other).get('z').n++,
    ({ map }) => [[...map.keys()][2] === key, map.delete('a'), map.set('a', 1).size],
    ({ set }) => [set instanceof Set, set.size, set.has(2), set.has(3), String(set)],
    ({ set }) => [[...set], [...set.keys()], [...set.entries()], visits(set)],
    ({ set }) => [set.add(3) === set, set.delete(2), set.delete(2), set.add(3).size],
    ({ set }) => [[...set][0].n++, set.clear(), set.size, set.add(undefined).size],
    ({ set }) => [...set].map((member) => [member.n && member.n++, set.has(member), set.add(member).size]),
    ({ set }) => [[...set][0].n++, set.delete([...set][0]), set.size],
    ({ set }) =>
      [...set].slice(0, 1).map((first) => [set.delete(first), set.add(first).has(first), first.n++]),
    ({ set, other }) => [set.has(other), set.add(other).has(other), other.n++],
    ({ set, other }) => [set.add(other).delete(other), set.size],
    ({ set, other }) => set.add({ other }) && other.n++,
    ({ set }) => set.forEach((member) => set.delete(member)),
    ({ set }) => Array.from(set, (member) => [member, member === 2 && set.add(9).size]),
    ({ set }) => Array.from(set, (member) => [member, set.delete(2)]),
    ({ map }) => Array.from(map, ([name]) => [name, map.delete('b')]),
    ({ map }) => Array.from(map.keys(), (name) => [name, map.set('z', 1).size]),
    ({ map }) => Array.from(map.values(), (value) => [value, map.clear()]),
    ({ set }) => Array.from(set, (member) => [member, set.clear()]),
    ({ map }) => Array.from(map.keys(), (name) => name === 'b' && map.has('z') !== map.set('z', 1).has('b')),
  ])('does what a real one does: %s', (recipe) =>
    expect(outcome(produce, recipe)).toEqual(reallyGives(recipe)),
  )

  test.each([
    ({ map }) => map.set('b', 2).set('none', undefined).set('a', map.get('a')).delete('z'),
    ({ set }) =>
      set
        .add(2)
        .add([...set][0])
        .delete(9),
    ({ empty }) => empty.map((each) => each.clear()),
  ])('nothing is copied by %s', (recipe) => {
    const source = { ...make(), empty: [new Map(), new Set()] }
    expect(produce(source, (d) => void recipe(d))).toBe(source)
  })

  test("a Set's member is found by its original too", () => {
    const source = make().set
    const [first] = source
    const result = produce(source, (d) => {
      const [drafted] = d
      expect([isDraft(drafted), original(drafted) === first, d.has(first), d.add(first).size]).toEqual([
        true,
        true,
        true,
        3,
      ])
      d.delete(first)
      expect(d.has(drafted)).toBe(false)
    })
    expect([...result]).toEqual([2, { n: 3 }])
  })

  test('clearing a Map gives a patch for each entry of the source', () => {
    const recipe = (d) => d.set(2, 2).clear()
    expect(produceWithPatches(new Map([[1, 1]]), recipe)[1]).toEqual([{ op: 'remove', path: [1] }])
  })

  test.each([
    ({ map }) => map.get('a'),
    ({ map }) => map.set('a', 1),
    ({ map }) => map.clear(),
    ({ set }) => set.has(1),
    ({ set }) => set.add(1),
    ({ set }) => [...set],
  ])('is revoked: %s', (use) => {
    let kept
    produce(make(), (d) => void (kept = { ...d }))
    expect(() => use(kept)).toThrow('revoked')
  })
})

test('getOrInsert gives a draft of what is there, and inserts what is not', () => {
  const source = new Map([['a', [1]]])
  const result = ours.produce(source, (d) => {
    d.getOrInsert('a', []).push(2)
    d.getOrInsert('b', []).push(3)
    d.getOrInsertComputed('c', (name) => [name]).push(4)
    d.getOrInsertComputed('c', () => expect.unreachable())
  })
  expect([Object.fromEntries(result), source.get('a')]).toEqual([{ a: [1, 2], b: [3], c: ['c', 4] }, [1]])
})

test
  .runIf('union' in Set.prototype)
  .each([
    ({ set }) => [...set.add(7).union(new Set([8]))],
    ({ set }) => [...set.difference(new Set([2]))].map((member) => member.n++),
    ({ set }) => [[...set.intersection(new Set([2]))], [...set.symmetricDifference(new Set([2, 9]))]],
    ({ set }) => [set.isSubsetOf(set), set.isSupersetOf(new Set([2])), set.isDisjointFrom(new Set([2]))],
    ({ set }) => [[...new Set([1]).union(set)], new Set([2]).isSubsetOf(set)],
    ({ set, map }) => [
      set.values().drop(1).toArray(),
      map.values().take(1).toArray(),
      map.keys().take(1).toArray(),
    ],
  ])("the runtime's Set algebra and iterator helpers work: %s", (recipe) =>
  expect(outcome(ours.produce, recipe)).toEqual(reallyGives(recipe)),
)
