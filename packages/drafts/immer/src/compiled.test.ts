import { afterEach, expect, test } from 'vitest'
import { copyAsImmer, finishAsImmer, suitsImmer } from './compiled.js'
import { enterImmer, leaveImmer } from './recipe.js'
import { produce, setAutoFreeze, setUseStrictShallowCopy } from './shared.js'

const frozen = (...values) => values.map((value) => Object.isFrozen(value))

afterEach(() => {
  setAutoFreeze(true)
  setUseStrictShallowCopy(false)
})

test('compiled code stands in unless plain objects are copied strictly', () => {
  const suits = [false, 'class_only', true].map((mode) => (setUseStrictShallowCopy(mode), suitsImmer()))
  expect(suits).toEqual([true, true, false])
})

test('a copy has no hidden fields', () => {
  expect(Reflect.ownKeys(copyAsImmer(Object.defineProperty({ a: 1 }, 'hidden', { value: 2 })))).toEqual(['a'])
})

test('the copies of a frozen source are frozen, and so is what was assigned, but not what they share with it', () => {
  const [shared, other, assigned] = [{}, {}, { inner: {} }]
  const source = Object.freeze({ shared, rows: Object.freeze([other, Object.freeze({ n: 1 })]) })
  const result = { shared, rows: [other, { n: assigned }] }
  expect(finishAsImmer(source, result, assigned)).toBe(result)
  expect(frozen(result, result.rows, result.rows[1], assigned.inner)).toEqual([true, true, true, true])
  expect(frozen(shared, other)).toEqual([false, false])
})

test('the copy of a source that is not frozen is frozen throughout, as is one with no origin', () => {
  const [shared, inner] = [{}, {}]
  finishAsImmer({ shared, n: 1 }, { shared, n: 2 })
  finishAsImmer(Object.freeze({}), { made: { inner } })
  expect(frozen(shared, inner)).toEqual([true, true])
})

test('nothing is frozen inside another recipe, or with freezing off', () => {
  const [inside, off] = [{}, {}]
  produce({}, () => void finishAsImmer({}, inside))
  setAutoFreeze(false)
  finishAsImmer({}, off)
  expect(frozen(inside, off)).toEqual([false, false])
})

test('an unchanged source ends as in produce, and a revoked draft is refused', () => {
  const [source, date] = [{ inner: {} }, new Date(0)]
  expect(frozen(finishAsImmer(source, source).inner)).toEqual([true])
  expect(() => finishAsImmer(date, date)).toThrow('A draft is made of')
  let revoked
  produce({}, (draft) => void (revoked = draft))
  expect(() => finishAsImmer({}, { revoked }, 1, revoked)).toThrow('revoked')
})

test('a recipe that runs while compiled code works out a value is not frozen, and a later one is', () => {
  enterImmer()
  const inside = produce({}, (draft) => void (draft.n = 1))
  leaveImmer()
  expect(
    frozen(
      inside,
      produce({}, (draft) => void (draft.n = 1)),
    ),
  ).toEqual([false, true])
})
