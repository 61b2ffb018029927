// @vitest-environment happy-dom
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, test } from 'vitest'
import { Hud } from './react.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

test('clicks update the state', () => {
  const page = document.createElement('div')
  act(() => createRoot(page).render(createElement(Hud)))
  const [fire, restock] = page.querySelectorAll('button')
  act(() => [fire, fire, fire, fire].forEach((button) => button.click()))
  expect(page.querySelector('output').textContent).toBe('80 health, 0 ammo')
  act(() => restock.click())
  expect(page.querySelector('output').textContent).toBe('100 health, 10 ammo')
})
