// A kanban board on Zustand. Each component follows one part of the store, and renders again only when that changes.

import { type ReactNode, useMemo } from 'react'
import { add, append, optic, path, type Update } from 'refracto'
import { collector, focus } from 'refracto/store'
import { createStore, useStore } from 'zustand'

export interface Card {
  readonly title: string
  readonly votes: number
}

export interface Board {
  readonly lists: readonly { readonly name: string; readonly cardIds: readonly string[] }[]
  readonly cards: Readonly<Record<string, Card>>
}

const root = optic<Board>()

export const store = createStore<Board>(() => ({
  lists: [
    { name: 'To do', cardIds: ['a', 'b'] },
    { name: 'Done', cardIds: [] },
  ],
  cards: { a: { title: 'Write', votes: 0 }, b: { title: 'Test', votes: 0 } },
}))

// Zustand's own `setState` merges, which would undo the removal of a top-level key. A focused store replaces.
const board = focus(store, root)

const selectNames = collector(path(root, 'lists*.name'))

function moveCard(id: string, to: string): Update<Board> {
  const leave = path(root, 'lists*.cardIds').each((other) => other === id).remove
  const arrive = path(root, 'lists[name=$].cardIds', to).modify(append(id))
  return (state) => arrive(leave(state))
}

function CardView({ id }: { id: string }): ReactNode {
  const part = useMemo(() => focus(store, root.prop('cards').at(id)), [id])
  const card = useStore(part)
  return (
    <li>
      {card?.title}
      <button onClick={() => part.setState(optic<Card>().prop('votes').modify(add(1)))}>
        {card?.votes} votes
      </button>
      <button onClick={() => board.setState(moveCard(id, 'Done'))}>Finish</button>
    </li>
  )
}

function ListView({ name }: { name: string }): ReactNode {
  // A place that is in the state needs no help: the selector gives the same array until it changes.
  const cardIds = useStore(store, path(root, 'lists[name=$].cardIds', name).preview)
  return (
    <ul aria-label={name}>
      {cardIds?.map((id) => (
        <CardView key={id} id={id} />
      ))}
    </ul>
  )
}

export function BoardView(): ReactNode {
  return useStore(store, selectNames).map((name) => <ListView key={name} name={name} />)
}
