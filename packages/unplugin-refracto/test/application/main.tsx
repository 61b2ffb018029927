/** @jsxRuntime classic */
/** @jsx render */

// A small application for every tool to build. Each line that ends in "compiles" has one call that must.

import { add, optic, path } from 'refracto'
import { produce } from 'refracto/draft'
import { type Board, Owner, root } from './state.js'

interface Labelled {
  label: string
  value: number | undefined
}

export const render = (component: (props: Labelled) => string, props: Labelled): string => component(props)
const Badge = ({ label, value }: Labelled): string => `${label}: ${value}`

const rows = optic<Board>().prop('rows')
const name = optic<Board>().prop('owner').prop('name')
const board: Board = { owner: { name: 'Ada' }, rows: [1, 2].map((id) => ({ id, votes: 0 })) }

function refuse(): never {
  throw new Error('refused') // throws
}

export function stackOfThrow(): string | undefined {
  try {
    name.modify(board, refuse) // calls, and compiles
  } catch (error) {
    return (error as Error).stack
  }
  return undefined
}

export function stackOfRecipe(action = {} as { payload: Board }): string | undefined {
  try {
    // prettier-ignore
    produce(board, (draft) => { // compiles
      draft.owner = action.payload.owner // reads nothing
    })
  } catch (error) {
    return (error as Error).stack
  }
  return undefined
}

class Names {
  count = 0
  get next(): string {
    return `Guest ${++this.count}`
  }
}

function welcome(state: Board, names: Names): Board {
  // prettier-ignore
  return produce(state, (draft) => { // compiles
    const next = names.next
    draft.owner.name = next
  })
}

export function results(index = 0, id = 2): object {
  const chained = rows.at(index).prop('votes').set(board, 5) // compiles
  const voted = path(root, 'rows[id=$].votes', id).modify(chained, add(1)) // compiles
  const pushed = produce(voted, (draft) => void draft.rows.push({ id: 3, votes: id })) // compiles
  const { owner } = name.set({ ...board, owner: new Owner() }, 'Grace') // compiles
  const names = new Names()
  return {
    votes: rows.each().prop('votes').collect(pushed), // compiles
    view: <Badge label="First" value={rows.at(index).prop('votes').preview(pushed)} />, // compiles
    owner: [owner.name, owner instanceof Owner],
    guests: [board.owner, new Owner()].map((each) => welcome({ ...board, owner: each }, names).owner.name),
    shares: pushed.owner === board.owner && chained.rows[1] === board.rows[1],
    source: board.rows.map((row) => row.votes),
  }
}
