// @vitest-environment happy-dom
import { configureStore } from '@reduxjs/toolkit'
import { act, createElement, Profiler } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { expect, test } from 'vitest'
import { Agenda } from './use-selector.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

test('it renders again only when an open title changes', () => {
  const initial = { user: { name: 'Ada' }, todos: [{ title: 'Write', done: false }] }
  const store = configureStore({
    reducer: (state = initial, { todo }) => (todo ? { ...state, todos: [...state.todos, todo] } : state),
  })
  const page = document.createElement('div')
  let renders = 0
  const agenda = createElement(Profiler, { id: 'agenda', onRender: () => renders++ }, createElement(Agenda))
  act(() => createRoot(page).render(createElement(Provider, { store }, agenda)))
  for (const done of [true, false])
    act(() => void store.dispatch({ type: 'add', todo: { title: 'Test', done } }))
  expect([page.textContent, renders]).toEqual(['Ada: Write, Test', 2])
})
