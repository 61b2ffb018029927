import { expect, test, vi } from 'vitest'
import { createTodoStore } from './zustand.js'

test('the store changes, and tells its listeners only then', () => {
  const store = createTodoStore()
  const { add, finish, clearDone } = store.getState()
  add(1, 'Write')
  add(2, 'Read')
  finish(1)
  const listener = vi.fn<() => void>()
  store.subscribe(listener)
  finish(1)
  finish(99)
  expect(listener).not.toHaveBeenCalled()
  clearDone()
  expect(store.getState().todos).toEqual([{ id: 2, title: 'Read', done: false }])
})
