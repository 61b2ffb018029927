// Optics read Immutable.js collections, but cannot copy them. Custom steps say how, in the library's own terms, and
// then compose like any others.

import { List, type Map } from 'immutable'
import { type Optional, optic, type Traversal } from 'refracto'

export function atKey<Key, Value>(key: Key): Optional<Map<Key, Value>, Value> {
  return optic<Map<Key, Value>>().optional(
    (map) => map.get(key),
    (map, value) => map.set(key, value),
    'atKey',
  )
}

export function eachItem<Item>(): Traversal<List<Item>, Item> {
  return optic<List<Item>>().traversal(
    (list) => list.toArray(),
    (_, items) => List(items),
    'eachItem',
  )
}

interface Card {
  title: string
  done: boolean
}

export interface Board {
  lists: Map<string, List<Card>>
}

export function finishList(name: string): (board: Board) => Board {
  return optic<Board>()
    .prop('lists')
    .compose(atKey<string, List<Card>>(name))
    .compose(eachItem<Card>())
    .prop('done')
    .set(true)
}
