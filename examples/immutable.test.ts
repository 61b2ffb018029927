import { List, Map } from 'immutable'
import { expect, test } from 'vitest'
import { finishList } from './immutable.js'

const cards = (done) => List([{ title: 'Write', done }])
const board = { lists: Map({ today: cards(false), later: cards(false) }) }

test('writes into a List inside a Map, and shares the rest', () => {
  const { lists } = finishList('today')(board)
  expect(lists.get('today').toArray()).toEqual(cards(true).toArray())
  expect(lists.get('later')).toBe(board.lists.get('later'))
})

test('a write that changes nothing returns the source', () => {
  const finished = finishList('today')(board)
  expect(finishList('today')(finished)).toBe(finished)
  expect(finishList('never')(board)).toBe(board)
})
