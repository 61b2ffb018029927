// A Zustand store. A curried write is just what `set` takes, and one that changes nothing notifies no one.

import { append, optic } from 'refracto'
import { createStore, type StoreApi } from 'zustand/vanilla'

interface Todo {
  readonly id: number
  readonly title: string
  readonly done: boolean
}

interface Store {
  readonly todos: readonly Todo[]
  readonly add: (id: number, title: string) => void
  readonly finish: (id: number) => void
  readonly clearDone: () => void
}

const todos = optic<Store>().prop('todos')

export function createTodoStore(): StoreApi<Store> {
  return createStore<Store>((set) => ({
    todos: [],
    add: (id, title) => set(todos.modify(append({ id, title, done: false }))),
    finish: (id) =>
      set(
        todos
          .find((todo) => todo.id === id)
          .prop('done')
          .set(true),
      ),
    clearDone: () => set(todos.each((todo) => todo.done).remove),
  }))
}
