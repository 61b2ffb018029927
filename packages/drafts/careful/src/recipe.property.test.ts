import { types } from 'node:util'
import { referencesIn, render } from '@refracto/conformance/render'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draft } from './index.js'

class Box {
  content = 0
}

const key = fc.constantFrom('a', 'b', 'c', '1')
const { tree } = fc.letrec((tie) => {
  const values = fc.array(tie('value'), { maxLength: 4 })
  const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 3 })
  const sort = (name, items) => items.map((content) => ({ name, content }))
  return {
    value: fc.oneof({ maxDepth: 3 }, fc.nat(5), tie('tree'), tie('tree')),
    tree: fc.oneof(
      sort('object', entries),
      sort('array', values),
      sort('map', entries),
      sort('set', values),
      sort('box', entries),
    ),
  }
})

/** Builds data afresh from its description, which makes the deep clone. */
function build(described) {
  if (typeof described === 'number') return described
  const { name, content } = described
  if (name === 'array' || name === 'set')
    return name === 'set' ? new Set(content.map(build)) : content.map(build)
  const entries = content.map(([slot, value]) => [slot, build(value)])
  return name === 'map'
    ? new Map(entries)
    : Object.assign(name === 'box' ? new Box() : {}, Object.fromEntries(entries))
}

const isObject = (value) => typeof value === 'object'
const valuesOf = (container) =>
  container instanceof Map || container instanceof Set ? [...container.values()] : Object.values(container)
const contains = (outer, inner) =>
  outer === inner || (isObject(outer) && valuesOf(outer).some((value) => contains(value, inner)))

function reach(container, way) {
  return way.reduce((outer, choice) => {
    const inner = valuesOf(outer).filter(isObject)
    return inner[choice % inner.length] ?? outer
  }, container)
}

const rank = (value) => render(value).length

const mutations = {
  array: [
    (list, value) => list.push(value),
    (list, value) => list.unshift(value),
    (list) => list.pop(),
    (list) => list.shift(),
    (list, value, n) => list.splice(n % 3, n % 2, value),
    (list) => list.reverse(),
    (list) => list.sort((x, y) => rank(x) - rank(y)),
    (list, value, n) => list.fill(value, n % 3),
    (list, _, n) => list.copyWithin(0, n % 3),
    (list, value, n) => (list[n % 5] = value),
    (list, _, n) => (list.length = n % 4),
    (list, _, n) => delete list[n % 3],
  ],
  map: [
    (map, value, _, slot) => map.set(slot, value),
    (map, _, __, slot) => map.delete(slot),
    (map) => map.clear(),
    (map, value) => map.set(value, 1),
  ],
  set: [
    (set, value) => set.add(value),
    (set, value) => set.delete(value),
    (set) => set.delete([...set][0]),
    (set) => set.clear(),
  ],
  object: [
    (object, value, _, slot) => (object[slot] = value),
    (object, _, __, slot) => delete object[slot],
    (object, value) => Object.assign(object, { a: value, z: 1 }),
  ],
}

const wrappers = [
  (moved) => moved,
  (moved) => moved,
  (moved) => ({ inner: moved }),
  (moved) => [[moved]],
  (moved) => new Set([moved]),
  (moved) => new Map([[moved, moved]]),
  (moved) => Object.assign(new Box(), { content: moved }),
]

const way = fc.array(fc.nat(3), { maxLength: 3 })
const step = fc.record({
  at: way,
  from: fc.option(way, { freq: 2 }),
  fresh: fc.oneof(fc.nat(5), tree),
  n: fc.noBias(fc.nat(839)),
  slot: key,
})

/** Returns what the mutations returned, as far as that is primitive. */
function follow(root, steps) {
  return steps.map(({ at, from, fresh, n, slot }) => {
    const target = reach(root, at)
    const moved = from && reach(root, from)
    const value = moved && !contains(moved, target) ? wrappers[n % wrappers.length](moved) : build(fresh)
    const options =
      mutations[
        Array.isArray(target)
          ? 'array'
          : target instanceof Map
            ? 'map'
            : target instanceof Set
              ? 'set'
              : 'object'
      ]
    const returned = options[n % options.length](target, value, n >> 2, slot)
    return isObject(returned) || returned
  })
}

test('a random recipe does to a draft what it does to a deep clone', () => {
  const property = fc.property(tree, fc.array(step, { maxLength: 8 }), (described, steps) => {
    const [source, clone] = [build(described), build(described)]
    const before = render(source)
    const expected = follow(clone, steps)
    fc.pre(!render(clone).includes('<ancestor'))
    let returned
    const result = draft((root) => (returned = follow(root, steps)))(source)
    expect([render(result), returned]).toEqual([render(clone), expected])
    expect(render(source)).toBe(before)
    expect([...referencesIn(result).keys()].some(types.isProxy)).toBe(false)
  })
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) })
})
