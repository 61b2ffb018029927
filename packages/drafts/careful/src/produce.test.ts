import { inspect } from 'node:util'
import { render } from '@refracto/conformance/render'
import fc from 'fast-check'
import * as immer from 'immer'
import { expect, test } from 'vitest'
import * as ours from './index.js'

const { castDraft, current, draft, isDraft, original, produce } = ours
const code = (name) => expect.objectContaining({ code: name })

immer.enableMapSet()
immer.setAutoFreeze(false)

const todo = (id) => ({ id, done: false, tags: ['new'] })
const initial = () => ({
  todos: [1, 2, 3].map(todo),
  byId: { 1: { n: 0 } },
  seen: new Set([1]),
  notes: new Map([[1, { n: 0 }]]),
  past: [],
})

/** Reducers as immer's users write them. */
const reducersFor = (library) => [
  (d, n) => d.todos.push(todo(n)),
  (d, n) => d.todos.unshift(todo(n), todo(n + 1)),
  (d, n) => d.todos.splice(n, 0, ...d.todos.splice(0, 1)),
  (d, n) => d.todos.find(({ id }) => id === n)?.tags.push(`tag ${n}`),
  (d, n) => (d.todos = d.todos.filter(({ id }) => id !== n)),
  (d, n) => (d.todos = d.todos.map((each) => (each.id === n ? { ...each, done: true } : each))),
  (d, n) => d.todos.sort((a, b) => ((a.id * n) % 5) - ((b.id * n) % 5)),
  (d) => d.todos.reverse().pop(),
  (d) => d.todos.forEach((each) => (each.done = !each.done)),
  (d, n) => (d.at = d.todos.indexOf(d.todos.at(-n))),
  (d, n) => (d.byId[n] ??= { n: 0 }).n++,
  (d, n) => d.byId.hasOwnProperty(n) && delete d.byId[n],
  (d, n) => Object.assign(d.byId, { [n]: { n: Object.keys(d.byId).length } }),
  (d, n) => (d.seen.has(n) ? d.seen.delete(n) : d.seen.add(n)),
  (d, n) => (d.notes.has(n) ? d.notes.get(n).n++ : d.notes.set(n, { n: d.notes.size })),
  (d) => d.past.push(JSON.stringify([d.todos, d.byId.constructor === Object, `${d.byId}`])),
  (d) => d.past.push(library.current(d).todos.map(({ tags }) => tags.length)),
  (d) => d.past.push([library.isDraft(d), library.original(d).todos.length]),
  (d, n) =>
    (d.byId = library.produce(library.current(d).byId, (inner) => Object.assign(inner, { [n]: { n } }))),
]

test('a reducer gives what it gives on immer', () => {
  const action = fc.tuple(fc.noBias(fc.nat(reducersFor(ours).length - 1)), fc.nat(4))
  const ending = fc.constantFrom('nothing', 'the draft', 'a new value')
  const property = fc.property(
    fc.array(fc.tuple(fc.array(action, { maxLength: 5 }), ending), { maxLength: 4 }),
    (turns) => {
      const [actual, expected] = [ours, immer].map((library) => {
        const reducers = reducersFor(library)
        const reducer = library.produce((d, actions, end) => {
          if (end === 'a new value') return { ...d, past: [...d.past, d.todos.length] }
          for (const [which, n] of actions) reducers[which](d, n)
          return end === 'the draft' ? d : undefined
        })
        let state = initial()
        return turns.map((turn) => render((state = reducer(state, ...turn))))
      })
      expect(actual).toEqual(expected)
    },
  )
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) })
})

test('a returned value replaces the source, unless the draft changed too', () => {
  const source = { a: { n: 1 } }
  expect(produce(source, (d) => d.a)).toBe(source.a)
  expect(produce(source, (d) => [d.a])[0]).toBe(source.a)
  expect([produce(source, () => null), produce(1, (n) => n + 1), produce(1, () => {})]).toEqual([null, 2, 1])
  expect(() => produce(source, (d) => d.a.n++)).toThrow(code('overlap'))
  expect(() => produce(source, (d) => d.a.n++)).toThrow('both changed its draft and returned')
  expect(draft(() => 5)(source)).toBe(source)
  expect(() => produce(source)).toThrow('A recipe is a function')
})

test('the curried form has an initial state, and passes `this` on', () => {
  const reducer = produce(
    function (d, amount) {
      d.n += amount * this.factor
    },
    { n: 1 },
  )
  expect([undefined, { n: 2 }].map((state) => reducer.call({ factor: 10 }, state, 2))).toEqual([
    { n: 21 },
    { n: 22 },
  ])
  expect(produce(Math.abs, (f) => f(-1))).toBe(1)
})

test('its drafts show what objects inherit, but not __proto__', () => {
  const seen = produce({}, (d) => [
    d.constructor,
    d.valueOf() === d,
    'toString' in d,
    d['__proto__'],
    '__proto__' in d,
  ])
  expect(seen).toEqual([Object, true, true, undefined, false])
})

test('a changed part in a non-enumerable field is still there after a write beside it', () => {
  const result = ours.produce(Object.defineProperty({}, 'secret', { value: { deep: {} } }), (d) => {
    d.secret.deep.x = 1
    d.id = 5
    d.secret.y = 'secret' in d
  })
  expect(result).toEqual({ id: 5, secret: { deep: { x: 1 }, y: true } })
})

test('current is a plain snapshot, which shares what is unchanged and does not change later', () => {
  const source = { same: {}, list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]), at: new Date(0) }
  const change = (d) => {
    d.list.push(d.list[0].n++)
    d.map.get(1).n++
    d.made.inner.push(d.made.members.add(d.made.inner.length).size)
  }
  let snapshot
  const result = produce(source, (d) => {
    expect(current(d)).toBe(source)
    expect(current(d.at)).toBe(source.at)
    d.made = { inner: [], members: new Set(), same: d.same, direct: source.same, at: new Date(1) }
    change(d)
    snapshot = current(d)
    change(d)
  })
  expect(snapshot).toEqual({
    ...source,
    list: [{ n: 2 }, 1],
    map: new Map([[1, { n: 2 }]]),
    made: { inner: [1], members: new Set([0]), same: {}, direct: {}, at: new Date(1) },
  })
  for (const same of [snapshot.same, snapshot.made.same, snapshot.made.direct]) expect(same).toBe(source.same)
  expect([result.list, result.made.inner]).toEqual([
    [{ n: 3 }, 1, 2],
    [1, 2],
  ])
})

test('original, isDraft and castDraft', () => {
  const source = { a: {}, map: new Map() }
  produce(source, (d) => {
    d.a.n = 1
    expect(original(d.a)).toBe(source.a)
    expect([d, d.map, source, 1, null, Object.create(d)].map(isDraft)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ])
  })
  expect(castDraft(source)).toBe(source)
  expect(() => current(source)).toThrow('current needs a draft')
  expect(() => original(1)).toThrow('original needs a draft')
})

test('a draft prints as its data does', () => {
  const source = { user: { name: 'Ada' }, list: [1, 2], map: new Map([[1, {}]]) }
  let kept
  draft((d) => {
    kept = d
    d.list.push(3)
    expect([`${d.user}`, `${d.list}`, `${d.map}`]).toEqual(['[object Object]', '1,2,3', '[object Map]'])
    expect(inspect(d)).toBe(inspect({ ...source, list: [1, 2, 3] }))
    expect(inspect(d.list)).toBe('[ 1, 2, 3 ]')
  })(source)
  expect(inspect(kept)).toContain('has ended')
})
