// Immutable.js's Map, OrderedMap, List and Record take the same steps as the built-in containers, and are written
// through their own methods.

import type { List, Map } from 'immutable'
import { optic } from 'refracto'

interface Card {
  title: string
  done: boolean
}

export interface Board {
  lists: Map<string, List<Card>>
}

export function finishList(name: string): (board: Board) => Board {
  return optic<Board>().prop('lists').at(name).each().prop('done').set(true)
}
