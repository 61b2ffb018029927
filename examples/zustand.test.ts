// @vitest-environment happy-dom
import { act, createElement, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { optic } from 'refracto'
import { collector, focus } from 'refracto/store'
import { expect, test } from 'vitest'
import { createStore, useStore } from 'zustand'
import { BoardView } from './zustand.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function mount(...components) {
  const page = document.createElement('div')
  act(() => createRoot(page).render(components.map((component, key) => createElement(component, { key }))))
  return page
}

test('a card gets a vote, and moves', () => {
  const page = mount(BoardView)
  const [vote, finish] = page.querySelectorAll('button')
  act(() => vote.click())
  act(() => finish.click())
  expect(Array.from(page.querySelectorAll('ul'), (list) => list.textContent)).toEqual([
    'Test0 votesFinish',
    'Write1 votesFinish',
  ])
})

test('only the component whose focus changed renders again', () => {
  const store = createStore(() => ({ a: 1, b: 1, rows: [{ title: 'x', n: 1 }] }))
  const [a, picked] = [focus(store, optic().prop('a')), focus(store, optic().pick('b'))]
  const titles = collector(optic().prop('rows').each().prop('title'))
  const rendered = []
  const following = (name, use) => () => rendered.push(name) && JSON.stringify(use())
  const page = mount(
    following('a', () => useStore(a)),
    following('b', () => useSyncExternalStore(picked.subscribe, picked.getState)),
    following('titles', () => useStore(store, titles)),
  )
  const rendersAfter = (change) => {
    rendered.length = 0
    act(change)
    return [...rendered]
  }
  expect(rendersAfter(() => a.setState(2))).toEqual(['a'])
  expect(rendersAfter(() => picked.setState({ b: 2 }))).toEqual(['b'])
  expect(rendersAfter(() => store.setState({ rows: [{ title: 'x', n: 2 }] }))).toEqual([])
  expect(rendersAfter(() => store.setState({ rows: [] }))).toEqual(['titles'])
  expect(page.textContent).toBe('2{"b":2}[]')
})
