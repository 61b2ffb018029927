// Compiles the page's components with its other samples, and uses them in React.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Window } from 'happy-dom'
import { act, createElement, Profiler, StrictMode } from 'react'
import { Provider } from 'react-redux'
import { afterAll, expect, test, vi } from 'vitest'
import { compilers, runCompiler } from '../packages/refracto/test/compile.js'
import { root } from '../scripts/project.js'

// Inside the checkout, so that the samples find their imports.
const folder = join(root, 'node_modules/.cache/applications')
const page = readFileSync(join(root, 'docs/applications.md'), 'utf8')
const program = Array.from(page.matchAll(/^```tsx?\n(.*?)^```/gms), ([, code]) => code).join('\n')

mkdirSync(folder, { recursive: true })
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
writeFileSync(join(folder, 'page.tsx'), `${program}\nexport { list, reduxStore, useTodos }`)
const compilerOptions = { strict: true, module: 'nodenext', jsx: 'react-jsx', types: [], skipLibCheck: true }
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
const errors = compilers.map(([, tsc]) => runCompiler(tsc, folder, '-p', '.')).join('')

// React looks for a DOM when it loads.
const window = new Window()
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true })
vi.stubGlobal('navigator', window.navigator)
const { createRoot } = await import('react-dom/client')
const samples = await import(join(folder, 'page.js'))

// This is how React and Redux complain of a selector whose result is new each time.
const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]

afterAll(() => rmSync(folder, { recursive: true }))

function mount(name, props = {}) {
  const view = { element: window.document.createElement('div'), renders: 0 }
  window.document.body.append(view.element)
  const counted = createElement(
    Profiler,
    { id: name, onRender: () => view.renders++ },
    createElement(samples[name], props),
  )
  const provided = createElement(Provider, { store: samples.reduxStore }, counted)
  act(() => createRoot(view.element).render(createElement(StrictMode, {}, provided)))
  return view
}

function type(input, text) {
  // React ignores a value that is set through its own setter on the element.
  Reflect.set(window.HTMLInputElement.prototype, 'value', text, input)
  act(() => void input.dispatchEvent(new window.Event('input', { bubbles: true })))
}

test('the components compile', () => {
  expect(errors).toBe('')
})

test('useState: only a finished to-do is cleared', () => {
  const { element } = mount('TodoList')
  act(() => element.querySelector('button').click())
  expect(element.textContent).toBe('WriteClear')
  act(() => element.querySelector('input').click())
  act(() => element.querySelector('button').click())
  expect(element.textContent).toBe('Clear')
})

test('useReducer: a to-do is removed', () => {
  const { element } = mount('RemovableTodos')
  expect(element.textContent).toBe('Remove Write')
  act(() => element.querySelector('button').click())
  expect(element.textContent).toBe('')
})

test('the form keeps what is typed into each field', () => {
  const inputs = [...mount('Profile').element.querySelectorAll('input')]
  const texts = ['Grace', 'Rome', '85']
  inputs.forEach((input, index) => type(input, texts[index]))
  expect(inputs.map((input) => input.getAttribute('value'))).toEqual(texts)
})

test('a component renders again only when what it shows has changed', () => {
  const { list, reduxStore, useTodos } = samples
  const names = ['Title', 'Titles', 'ReduxAddress', 'ZustandAddress', 'Greeting']
  const views = names.map((name) => mount(name, { id: 1 }))
  const renderedBy = (change) => {
    for (const view of views) view.renders = 0
    act(() => void change())
    return names.filter((_, index) => views[index].renders)
  }
  const setUser = (fields) => useTodos.setState(({ user }) => ({ user: { ...user, ...fields } }))

  expect(renderedBy(() => reduxStore.dispatch(list.actions.toggled(1)))).toEqual([])
  expect(renderedBy(() => reduxStore.dispatch(list.actions.renamed({ id: 1, title: 'Ship' })))).toEqual([
    'Title',
    'Titles',
  ])
  expect(renderedBy(() => useTodos.getState().add(3, 'Rest'))).toEqual([])
  expect(renderedBy(() => setUser({ age: 40 }))).toEqual(['Greeting'])
  expect(renderedBy(() => setUser({ city: 'Rome' }))).toEqual(['ZustandAddress', 'Greeting'])
  expect(views.map(({ element }) => element.textContent)).toEqual([
    'Ship',
    'Ship',
    'Ada, Oslo',
    'Ada, Rome',
    'Hello, Ada',
  ])
  expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([])
})
