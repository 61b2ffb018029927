import fc from 'fast-check'
import { data, written } from '../generators/data.js'
import { choices, plan, showCalls } from '../generators/optics.js'
import type { Call } from '../model/model.js'
import { render } from '../render.js'
import { CALLBACKS, type CallbackName } from './outcome.js'

/** A random optic, data for it, and what to write. */
export interface Trial {
  readonly source: unknown
  readonly calls: readonly Call[]
  readonly value: unknown
  readonly callback: CallbackName
}

export const callbacks: fc.Arbitrary<CallbackName> = fc.constantFrom(
  ...(Object.keys(CALLBACKS) as CallbackName[]),
)

export const trials: fc.Arbitrary<Trial> = fc
  .tuple(data, choices, written, callbacks)
  .map(([source, picks, value, callback]) => ({ source, calls: plan(source, picks), value, callback }))

export const show = ({ source, calls, value, callback }: Trial): string =>
  `${showCalls(calls)} on ${render(source)}, with the value ${render(value)} and the callback "${callback}"`

export const WRITABLE = ['iso', 'lens', 'prism', 'optional', 'traversal', 'setter']
export const READABLE = ['iso', 'lens', 'prism', 'optional', 'traversal', 'getter', 'optional-getter', 'fold']

/** More calls than an engine that optimises what is used often is likely to wait for. */
const MANY_CALLS = 150

export function wearIn(operation: () => unknown): void {
  try {
    for (let call = 0; call < MANY_CALLS; call++) operation()
  } catch {
    // The comparison that follows says whether it should have thrown.
  }
}
