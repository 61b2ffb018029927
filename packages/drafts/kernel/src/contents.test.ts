import { expect, test } from 'vitest'
import { forEachHeld, replaceHeld } from './index.js'

const reach = {
  entriesOf: (value) => (value instanceof Map || value instanceof Set ? value.entries() : undefined),
  keysOf: (value) => (Array.isArray(value) ? [] : Object.keys(value)),
  read: (value, key) => value[key],
}
const held = {}

test.each([
  [[held, 1], 2],
  [{ length: 5, held }, 2],
  [new Set([held, 1]), 2],
  [new Map([[1, held]]), 1],
])('each object in %o is visited once, and its slots are counted', (container, slots) => {
  const visited = []
  expect(forEachHeld(container, (each) => visited.push(each), { ...reach, entersKeys: true })).toBe(slots)
  expect(visited).toEqual([held])
})

test('replacing runs no setter, and says when a container does not allow it', () => {
  const fields = {
    get held() {
      return held
    },
    set held(_) {
      throw new Error('The setter ran.')
    },
  }
  const containers = [fields, [held], Object.freeze([held]), Object.freeze({ held })]
  expect(containers.map((each) => replaceHeld(each, () => 7, reach))).toEqual([true, true, false, false])
  expect(containers).toEqual([{ held: 7 }, [7], [held], { held }])
})

test("a Map's keys are replaced only where the walk enters them", () => {
  const maps = [false, true].map((entersKeys) => {
    const map = new Map([[held, held]])
    replaceHeld(map, () => 7, { ...reach, entersKeys })
    return [...map]
  })
  expect(maps).toEqual([[[held, 7]], [[7, 7]]])
})
