/** One call of a scenario. `n` differs from call to call, so that a write always changes something. */
export type Operation<S> = (source: S, n: number) => unknown
