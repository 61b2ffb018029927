// A Redux Toolkit slice. Its reducers are handed immer drafts, not the state itself. Optics work on a draft of
// objects and arrays, as long as the reducer returns the result and does not also mutate. `original` skips the
// draft, which is faster, and is needed where the state holds a Map or a Set.

import { createSlice, original, type PayloadAction } from '@reduxjs/toolkit'
import { add, multiply, optic } from 'refracto'

interface Cart {
  lines: Record<string, { quantity: number; price: number }>
  customer: { name: string }
}

const lines = optic<Cart>().prop('lines')

const initialState: Cart = { lines: {}, customer: { name: 'Guest' } }

export const cart = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    added(state, { payload: { sku, price } }: PayloadAction<{ sku: string; price: number }>): Cart {
      return lines.entry(sku).orElse({ quantity: 0, price }).prop('quantity').modify(state, add(1))
    },
    removed(state, { payload: sku }: PayloadAction<string>): Cart {
      return lines.at(sku).remove(state)
    },
    discounted(state, { payload: factor }: PayloadAction<number>): Cart {
      return lines
        .each()
        .prop('price')
        .modify(original(state) ?? state, multiply(factor))
    },
  },
})
