import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { applications, applicationsOver } from '../src/application/applications.js'
import { HANDWRITTEN } from '../src/application/forms.js'
import { applicationScenario } from '../src/application/in-turn.js'
import { kindsIn } from '../src/application/kinds.js'
import { applicationsForData, canWrite, importReducers } from '../src/application/own-application.js'
import { authors, contenders, scenarios } from '../src/catalogue.js'
import { firstCallsOf, NO_LIBRARY, subjectOf } from '../src/cell/subject.js'

const folder = mkdtempSync(join(tmpdir(), 'refracto-application-test-'))
afterAll(() => rmSync(folder, { recursive: true }))

const over = (document) => applicationsOver('test', 'Test', () => document)[0]

const leafAt = (state, { way }, action) =>
  way.reduce((part, turn) => part['key' in turn ? turn.key : action[turn.index]], state)

const mixed = over({
  'it\'s "a\\b"\u2028`${c}`\n': [{ $: true, '': null, 0: 1e300, 'a.b[$]': [[0.5], [1, 2]] }, { $: false }],
  flags: [true, false, true],
  name: 'Ada',
})
const withProto = over(JSON.parse('{ "rows": [{ "__proto__": { "n": 1 } }] }'))

/** The state after an odd number of rounds, so that a boolean has not flipped back. */
async function finalState(form, application) {
  const { reducers } = await importReducers(form, application)
  const { document, rounds } = JSON.parse(application.text())
  return rounds
    .slice(0, 3)
    .reduce((state, actions) => reducers.reduce((s, reducer, at) => reducer(s, actions[at]), state), document)
}

test('leaves are of one kind when only their indices differ, and none is below five arrays', () => {
  expect(kindsIn({ rows: [{ n: 1 }, { n: 2, on: null }], deep: [[[[[1]]]]], empty: {} })).toEqual([
    {
      way: [{ key: 'rows' }, { index: 'i' }, { key: 'n' }],
      leaves: [
        { indices: [0], value: 1 },
        { indices: [1], value: 2 },
      ],
    },
    { way: [{ key: 'rows' }, { index: 'i' }, { key: 'on' }], leaves: [{ indices: [1], value: null }] },
  ])
})

const hot = applications.filter(({ cold }) => !cold)

test.each(hot)('$name has 100 reducers, each with a text of its own', async (application) => {
  const { reducers } = await importReducers(HANDWRITTEN, application)
  expect(new Set(reducers.map((reducer) => String(reducer).replace(/reducer\d+/, ''))).size).toBe(100)
})

test.each([...hot, mixed])(
  'in $name every write changes its leaf, also when the rounds repeat',
  async (application) => {
    const { reducers } = await importReducers(HANDWRITTEN, application)
    const { document, rounds } = JSON.parse(application.text())
    let state = document
    for (const actions of [...rounds, ...rounds]) {
      for (const [at, kind] of application.kinds().entries()) {
        expect(leafAt(state, kind, actions[at])).not.toBe(actions[at].value)
        state = reducers[at](state, actions[at])
        expect(leafAt(state, kind, actions[at])).toBe(actions[at].value)
      }
    }
  },
)

describe.each(authors.filter(({ role }) => role !== 'baseline'))('$name', ({ form }) => {
  test('agrees with handwritten, whatever the keys', async () => {
    expect(await finalState(form, mixed)).toEqual(await finalState(HANDWRITTEN, mixed))
  })
})

test.each(authors.filter(({ role }) => role !== 'peer'))(
  '$name takes __proto__ for a key',
  async ({ form }) => {
    expect(JSON.stringify(await finalState(form, withProto))).toBe('{"rows":[{"__proto__":{"n":4}}]}')
  },
)

test('a peer that cannot write a document is found out', async () => {
  const ramda = authors.find(({ name }) => name === 'ramda')
  expect([await canWrite(ramda, mixed), await canWrite(ramda, withProto)]).toEqual([true, false])
})

test.each(['7', '{}', '{ "a": [] }', `${'{"a":'.repeat(40)}1${'}'.repeat(40)}`])(
  'the document %s is refused, since it has no leaf in reach',
  (text) => {
    writeFileSync(join(folder, 'data.json'), text)
    expect(() => applicationsForData(join(folder, 'data.json'))).toThrow('nothing for a reducer to write')
  },
)

test('cold is ten rounds from the first, and each result feeds the next', () => {
  const recording = { reducers: [(state, { value }) => [...state, value]] }
  const scenario = applicationScenario('handwritten', recording, recording)
  const subject = subjectOf(scenario, NO_LIBRARY, { text: over([0]).text(), contender: contenders[0] })
  expect(firstCallsOf(subject)()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
})

test.each([
  ['after-60-deep', 60],
  ['real-deep', 0],
])('before %s builds its optic, %i others are written through 10,000 times each', (name, count) => {
  const writes = new Map()
  const exercise = (a) => [() => writes.set(a, (writes.get(a) ?? 0) + 1)]
  let before
  const definition = {
    ...scenarios.find((each) => each.name === name),
    operations: { handwritten: () => (before = [...writes.values()]) },
  }
  subjectOf(definition, { library: undefined, exercise }, { text: '', contender: contenders[0] })
  expect(before).toEqual(Array(count).fill(10_000))
})
