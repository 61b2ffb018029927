import { createStore } from 'jotai/vanilla'
import { expect, test } from 'vitest'
import { fontSize, settings } from './jotai.js'

test('the part writes the whole, and tells only of its own changes', () => {
  const [store, seen] = [createStore(), []]
  store.sub(fontSize, () => seen.push(store.get(fontSize)))
  store.set(settings, { editor: { fontSize: 12, theme: 'dark' } })
  store.set(fontSize, 14)
  expect([store.get(settings), seen]).toEqual([{ editor: { fontSize: 14, theme: 'dark' } }, [14]])
})
