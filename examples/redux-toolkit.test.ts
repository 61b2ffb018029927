import { configureStore } from '@reduxjs/toolkit'
import { expect, test } from 'vitest'
import { cart } from './redux-toolkit.js'

const { added, removed, discounted } = cart.actions

test('the reducers work on drafts, and keep what they leave alone', () => {
  const store = configureStore({ reducer: cart.reducer })
  const { customer } = store.getState()
  for (const sku of ['tea', 'tea', 'jam']) store.dispatch(added({ sku, price: 4 }))
  store.dispatch(removed('jam'))
  store.dispatch(discounted(0.5))
  const state = store.getState()
  expect(state.lines).toEqual({ tea: { quantity: 2, price: 2 } })
  expect(state.customer).toBe(customer)
  store.dispatch(removed('jam'))
  expect(store.getState()).toBe(state)
})
