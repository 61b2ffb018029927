// An operation gives only the foci. A walk also gives what they were made from.

import { type Chain, defineEngine, type Fold, MISS, type Step } from '@refracto/core'

/** One source, on its way through an optic. Each step is taken when it is first asked for. */
export interface Walk {
  /** How many steps there are. */
  readonly length: number
  /** The values after so many steps: at 0 the source, and at `length` the foci. */
  readonly after: (steps: number) => readonly unknown[]
  /** Whether a step was given text that is worth not parsing again. */
  readonly readsLongText: () => boolean
}

/** Text this long is worth not parsing again while it stays the same. */
const LONG_TEXT = 1000

const isLongText = (values: readonly unknown[]): values is [string] =>
  values.length === 1 && typeof values[0] === 'string' && values[0].length >= LONG_TEXT

function take(step: Step, values: readonly unknown[], chain: Chain): unknown[] {
  const parts: unknown[] = []
  const keep = (part: unknown): false => {
    if (part !== MISS) parts.push(part)
    return false
  }
  for (const value of values) {
    if (step.form === 'parts') step.some(value, keep, chain)
    else keep(step.read(value, chain))
  }
  return parts
}

/** An optic shows its steps only to an engine, so this is one: its only focus is the chain, and it never writes. */
const showingChain = /* @__PURE__ */ defineEngine({
  name: 'store',
  some: (chain) => (_, visit) => visit(chain),
  modify: () => (source) => source,
})

/** Gives the function that starts a walk. What a walk finds is for comparing, and must never be handed out. */
export function walkerOf<S, A>(optic: Fold<S, A>): (source: S) => Walk {
  const [chain] = showingChain<S>()
    .compose(optic)
    .collect(undefined as S) as unknown as [Chain]
  const { steps } = chain
  let parsed: { readonly step: Step; readonly text: string; readonly parts: unknown[] } | undefined

  function next(step: Step, values: readonly unknown[]): unknown[] {
    if (!isLongText(values)) return take(step, values, chain)
    const [text] = values
    if (parsed?.step !== step || parsed.text !== text)
      parsed = { step, text, parts: take(step, values, chain) }
    return parsed.parts
  }

  return (source) => {
    const found: unknown[][] = [[source]]
    const after = (count: number): unknown[] =>
      (found[count] ??= next(steps[count - 1] as Step, after(count - 1)))
    return { length: steps.length, after, readsLongText: () => found.slice(0, steps.length).some(isLongText) }
  }
}
