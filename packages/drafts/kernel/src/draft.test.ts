// The kernel under the least policy, apart from the rules that its users add.

import { expect, test } from 'vitest'
import { AS_A_TREE, ASSIGNED, Draft, isReference, Links, rearrange, splice } from './index.js'

const session = {
  isOver: false,
  open: (value) => new Draft(session, value),
  linkFor: (value) => (isReference(value) ? ASSIGNED : undefined),
  readAssigned: (value) => ({ assigned: value }),
}

function resultOf(draft, pass = AS_A_TREE) {
  draft.finish(pass)
  return draft.result
}

test("only an index, as an array spells it, is an element's slot", () => {
  const keys = ['01', '-1', '1.5', '4294967296', 'length']
  const draft = session.open([])
  expect([...keys, '1'].map((key) => draft.slotFor(key))).toEqual([...keys, 1])
})

test('what is inherited is read as it is', () => {
  expect(session.open({}).standIn.constructor).toBe(Object)
})

test('`__proto__` is written as a field, of an array too', () => {
  const draft = session.open([])
  draft.store('__proto__', null)
  expect(Object.getOwnPropertyNames(resultOf(draft))).toEqual(['length', '__proto__'])
})

test("an object's `length` is a field like any other", () => {
  const draft = session.open({ part: { n: 1 } })
  draft.standIn.part.n++
  draft.standIn.length = 'long'
  expect(resultOf(draft)).toEqual({ part: { n: 2 }, length: 'long' })
})

test('in a tree, what was assigned is its own result', () => {
  const [draft, made] = [session.open({}), {}]
  draft.standIn.made = made
  expect(resultOf(draft).made).toBe(made)
})

test('the snapshot of what has not changed is its origin', () => {
  const draft = session.open({})
  expect(resultOf(draft, { ...AS_A_TREE, isSnapshot: true })).toBe(draft.origin)
})

test('a subclass is told when a part has changed', () => {
  class Telling extends Draft {
    completed(copy, hasNewPart) {
      return { ...copy, hasNewPart }
    }
  }
  const draft = new Telling(session, { part: { n: 1 } })
  draft.standIn.part.n++
  expect(resultOf(draft).hasNewPart).toBe(true)
})

test('an object that is inserted among primitives counts as assigned, also as it comes out', () => {
  const [draft, made] = [session.open([]), {}]
  rearrange(draft, 'unshift', [], [1, made])
  expect(draft.standIn[1]).toEqual({ assigned: made })
  expect(splice(draft, [0])).toEqual([1, { assigned: made }])
})

test.each([
  [[0, 0.5, -1], []],
  [[0, '-1', 1, 'name'], [true]],
  [[0, 1, 'name', 500], [true]],
])('links keep the slots %j apart', (slots, isOfArray) => {
  const links = new Links()
  for (const slot of slots) links.set(slot, { slot }, ...isOfArray)
  const visited = new Map()
  links.forEach((link, slot) => visited.set(slot, link))
  expect(visited).toEqual(new Map(slots.map((slot) => [slot, { slot }])))
  expect(slots.map((slot) => links.get(slot).slot)).toEqual(slots)
})
