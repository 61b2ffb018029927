export interface Todo {
  id: number
  title: string
  votes: number
  urgent: boolean
}

/** The source of the scenarios on one list. */
export interface Board {
  name: string
  todos: Todo[]
}

/** One in a hundred is urgent. */
export const board = (size: number): Board => ({
  name: 'Board',
  todos: Array.from({ length: size }, (_, id) => ({
    id,
    title: `Todo ${id}`,
    votes: 0,
    urgent: id % 100 === 50,
  })),
})

export const voted = (todo: Todo): Todo => ({ ...todo, votes: todo.votes + 1 })
