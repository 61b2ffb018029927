import type { Input, Operation } from '../scenario.js'

/** A function that makes some number of calls, in a way that the optimiser can neither hoist nor drop. */
export function blockOf(
  operation: Operation<unknown>,
  source: unknown,
  input: Input,
): (calls: number) => void {
  // The optimiser cannot know that the two are the same, or that no result is ever `absent`.
  const sources = [source, source]
  const state = { result: source, n: 0, absent: -1 }
  function chained(calls: number): void {
    let { result, n } = state
    for (let call = 0; call < calls; call++) result = operation(result, (n = (n + 1) & 0xfffff))
    Object.assign(state, { result, n })
  }
  function fixed(calls: number): void {
    let { result, n } = state
    const { absent } = state
    for (let call = 0; call < calls && result !== absent; call++)
      result = operation(sources[call & 1], (n = (n + 1) & 0xfffff))
    Object.assign(state, { result, n })
  }
  return input === 'chained' ? chained : fixed
}
