import { isHermes } from './runtime.js'

const NO_ELEMENTS: readonly unknown[] = []

function concatenated(source: readonly unknown[]): unknown[] {
  const copy = NO_ELEMENTS.concat(source)
  // An array may say that it is not to be spread.
  return copy[0] === source ? source.slice() : copy
}

/** A plain array's `slice()`. On Hermes that takes several times as long as `concat`, and in V8 a little less. */
export const copyOfArray: (source: readonly unknown[]) => unknown[] = isHermes
  ? concatenated
  : (source) => source.slice()
