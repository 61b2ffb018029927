// @vitest-environment happy-dom
import assert from 'node:assert/strict'
import { configureStore } from '@reduxjs/toolkit'
import { act, Component, createElement, memo, StrictMode, useMemo, useSyncExternalStore } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { Provider, useSelector } from 'react-redux'
import { add, filter, json, optic, path, required, withDefault } from 'refracto'
import { collector, focus } from 'refracto/store'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createStore, useStore } from 'zustand'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const o = optic()
const rendered = new Set()
const complaints = []

// React only logs a snapshot that is not stable.
beforeEach(() => {
  for (const level of ['error', 'warn'])
    vi.spyOn(console, level).mockImplementation((text) => complaints.push(text))
})
afterEach(() => assert.deepEqual(complaints.splice(0), []))

const strictly = (...children) => createElement(StrictMode, null, ...children)

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = ({ code }) => ({ code })
  render() {
    return this.state.code ?? this.props.children
  }
}

function mount(...children) {
  const page = document.createElement('div')
  act(() => createRoot(page, { onCaughtError() {} }).render(strictly(...children)))
  return page
}

const showing = (name, use) => createElement(() => rendered.add(name) && `${name}=${JSON.stringify(use())} `)

function rendersAfter(change) {
  rendered.clear()
  act(() => void change())
  return [...rendered]
}

describe.each([
  ['useStore', (part) => useStore(part)],
  [
    'useSyncExternalStore',
    (part) => useSyncExternalStore(part.subscribe, part.getState, part.getInitialState),
  ],
])('with %s', (_, usePart) => {
  test('each component renders only when its own part changes', () => {
    const store = createStore(() => ({ list: [3, 0, 1], url: 'http://a/', text: '{"a":[1],"b":1}', n: {} }))
    const parts = {
      list: focus(store, filter(o.prop('list'), Boolean)),
      url: focus(
        store,
        o.prop('url').iso((text) => new URL(text), String),
      ),
      a: focus(focus(store, json(o.prop('text'))), o.prop('a')),
      pears: focus(focus(store, o.prop('n').entry('pear')), withDefault(o, 0)),
    }
    const page = mount(...Object.entries(parts).map(([name, part]) => showing(name, () => usePart(part))))
    expect(rendersAfter(() => store.setState({ other: 1, text: '{"a":[1],"b":2}' }))).toEqual([])
    expect(rendersAfter(() => parts.list.setState((list) => list.sort((a, b) => a - b)))).toEqual(['list'])
    expect(rendersAfter(() => parts.list.setState((list) => list.sort((a, b) => a - b)))).toEqual([])
    expect(rendersAfter(() => parts.url.setState((url) => Object.assign(url, { host: 'b' })))).toEqual([
      'url',
    ])
    const both = (list) => {
      parts.pears.setState(add(1))
      return [...list, 2]
    }
    expect(rendersAfter(() => parts.a.setState(both))).toEqual(['a', 'pears'])
    expect(page.textContent).toBe('list=[1,3] url="http://b/" a=[1,2] pears=1 ')
  })

  test.each([
    ['an optional', (row) => row],
    ['required', required],
  ])('a row that is %s can be removed while it is mounted, and come back', (__, wrap) => {
    const rows = [1, 2].map((id) => ({ id, title: `row ${id};` }))
    const store = createStore(() => ({ rows }))
    const selectIds = collector(path(o, 'rows*.id'))
    const Row = memo(({ id }) => {
      const part = useMemo(() => focus(focus(store, wrap(path(o, 'rows[id=$]', id))), o.pick('title')), [id])
      rendered.add(id)
      return usePart(part).title
    })
    const List = () => useStore(store, selectIds).map((id) => createElement(Row, { key: id, id }))
    const page = mount(createElement(List))
    expect(rendersAfter(() => store.setState(path(o, 'rows[id=1]').remove))).toEqual([])
    expect(page.textContent).toBe('row 2;')
    expect(rendersAfter(() => store.setState({ rows }))).toEqual([1])
    expect(page.textContent).toBe('row 1;row 2;')
  })

  test('a component that outlives its required row throws, and does not go on showing it', () => {
    const store = createStore(() => ({ rows: ['a'] }))
    const [row, rows] = [focus(store, required(o.prop('rows').at(0))), focus(store, o.prop('rows'))]
    const page = mount(
      createElement(
        Boundary,
        null,
        showing('row', () => usePart(row)),
      ),
      showing(' rows', () => usePart(rows)),
    )
    act(() => store.setState({ rows: [] }))
    expect(page.textContent).toBe('wrong-shape rows=[] ')
  })

  test('a store that is focused anew on each render does not loop', () => {
    const store = createStore(() => ({ a: 1, b: 1 }))
    const page = mount(showing('a', () => usePart(focus(store, o.pick('a')))))
    expect(rendersAfter(() => store.setState({ b: 2 }))).toEqual([])
    expect(rendersAfter(() => store.setState({ a: 2 }))).toEqual(['a'])
    expect(page.textContent).toBe('a={"a":2} ')
  })

  test('hydration shows one value, even after an unrelated write', () => {
    const store = createStore(() => ({ a: 1, b: 1 }))
    const [part, seen] = [focus(store, o.pick('a')), new Set()]
    const app = strictly(showing('a', () => seen.add(usePart(part)).size))
    const page = Object.assign(document.createElement('div'), { innerHTML: renderToString(app) })
    store.setState({ b: 2 })
    act(() => void hydrateRoot(page, app))
    expect([...seen]).toEqual([{ a: 1 }])
  })
})

test('one collector serves Zustand and Redux at once', () => {
  const select = collector(path(o, 'rows*').pick('id'))
  const zustand = createStore(() => ({ rows: [{ id: 1 }] }))
  const redux = configureStore({
    reducer: (state = { rows: [{ id: 2 }] }, { patch }) => ({ ...state, ...patch }),
  })
  const page = mount(
    showing('zustand', () => useStore(zustand, select)),
    createElement(
      Provider,
      { store: redux },
      showing('redux', () => useSelector(select)),
    ),
  )
  for (const other of [1, 2]) {
    expect(rendersAfter(() => zustand.setState({ other }))).toEqual([])
    expect(rendersAfter(() => redux.dispatch({ type: 'patch', patch: { other } }))).toEqual([])
  }
  expect(rendersAfter(() => redux.dispatch({ type: 'patch', patch: { rows: [] } }))).toEqual(['redux'])
  expect(page.textContent).toBe('zustand=[{"id":1}] redux=[] ')
})
