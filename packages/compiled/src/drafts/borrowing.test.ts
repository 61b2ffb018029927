// The calls that the compiler writes, made by hand. Each borrows parts of a draft, and must end as Proxies would.
// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value

import * as careful from '@refracto/careful'
import { current, freeze, isDraft, produce, produceWithPatches } from '@refracto/immer'
import { Draft } from '@refracto/kernel'
import { expect, test } from 'vitest'
import { copy, each, get, handOut, method, read, set } from '../index.js'
import { Cursor } from './cursor.js'
import { ListLoan } from './loans.js'

const source = freeze(
  { rows: [{ id: 0 }, { id: 1 }, { id: 2 }], byId: { a: { id: 0 } }, map: new Map() },
  true,
)

const kept = (d) => method(get(d, 'rows'), 'filter')((row) => read(row, 'id') > 0)
const firstShown = (d) => each(get(d, 'rows'))[Symbol.iterator]().next().value

test.each([produce, careful.produce])(
  'a plain part is given as its draft, and any other as its stand-in, in entry %#',
  (run) => {
    run(
      source,
      (d) => void expect([get(d, 'rows') instanceof Draft, isDraft(get(d, 'map'))]).toEqual([true, true]),
    )
  },
)

test('elements are borrowed, but not for patches, or inside another recipe', () => {
  const seen = []
  const look = (d) => void seen.push(firstShown(d) instanceof Cursor)
  produce(source, look)
  produceWithPatches(source, look)
  produce(source, (d) => produce(d, look))
  expect(seen).toEqual([true, false, false])
})

test('a loan that is assigned is read back as itself, and ends with the results of its parts', () => {
  const result = produce(source, (d) => {
    set(d, 'kept', kept(d))
    expect(get(d, 'kept')).toBeInstanceOf(ListLoan)
    d.rows[1].id = 7
  })
  expect([result.kept, result.kept[0] === result.rows[1], result.kept[1] === source.rows[2]]).toEqual([
    [{ id: 7 }, { id: 2 }],
    true,
    true,
  ])
})

test.each([
  ['a trap', (d) => d.kept],
  ['a descriptor', (d) => Object.getOwnPropertyDescriptor(d, 'kept').value],
  ['handing it out', (d) => handOut(get(d, 'kept'))],
])('a loan holds drafts once it is seen by %s', (_, see) => {
  const result = produce(source, (d) => {
    set(d, 'kept', kept(d))
    see(d)[0].id = 7
  })
  expect(result.rows[1].id).toBe(7)
})

test('a snapshot shows the changes to what a loan holds', () => {
  produce(source, (d) => {
    set(d, 'kept', kept(d))
    d.rows[1].id = 7
    expect(current(d).kept[0].id).toBe(7)
  })
})

test.each([
  ['assigned', (rows) => (rows[1] = null)],
  ['moved', (rows) => rows.shift()],
])('what was borrowed keeps its identity when its slot is %s', (_, change) => {
  const result = produce(source, (d) => {
    const [loan, cursor] = [kept(d), firstShown(d)]
    const [first, second] = d.rows
    change(d.rows)
    d.same = [handOut(cursor) === first, handOut(loan)[0] === second]
  })
  expect(result.same).toEqual([true, true])
})

test('a copy keeps the draft of a field that is then deleted', () => {
  const result = produce(source, (d) => {
    set(d, 'saved', copy(get(d, 'byId')))
    d.byId.a.id = 7
    delete d.byId.a
  })
  expect([result.saved, result.byId]).toEqual([{ a: { id: 7 } }, {}])
})
