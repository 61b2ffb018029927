// Takes a path through JSON one step at a time.

import { OpticError, path } from 'refracto'
import { type Chain, defineEngine, MISS, type Step } from 'refracto/engine'

/** What path syntax gives to its steps. Only a group has `members`. */
export type Spelt = Step & {
  readonly key: never
  readonly tag: never
  readonly value: never
  readonly members?: readonly Chain[]
}

export interface Stage {
  readonly step: Spelt
  readonly met: readonly unknown[]
  /** JSON has no `undefined`, so here that is an absent field. */
  readonly found: readonly unknown[]
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value)

export function chainOf(text: string): Chain {
  const seen: Chain[] = []
  // An engine is how a program is shown an optic's steps.
  const look = (chain: Chain): (() => boolean) => {
    seen.push(chain)
    return () => false
  }
  path(defineEngine({ name: 'reader', some: look, modify: look })<unknown>(), text).collect(undefined)
  return seen[0] as Chain
}

/** A value of the wrong shape has none. */
function partsOf(step: Step, value: unknown, chain: Chain): unknown[] {
  const parts: unknown[] = []
  const note = (part: unknown): false => {
    if (part !== MISS) parts.push(part)
    return false
  }
  try {
    if (step.form === 'parts') step.some(value, note, chain)
    else note(step.read(value, chain))
  } catch (error) {
    if (!(error instanceof OpticError)) throw error
  }
  return parts
}

export function stagesOf(chain: Chain, sources: readonly unknown[]): Stage[] {
  let found = sources
  return chain.steps.map((step) => {
    const met = found
    found = met.flatMap((value) => partsOf(step, value, chain))
    return { step: step as Spelt, met, found }
  })
}

/** The library's advice names methods, but whoever typed a path needs its syntax. */
export const inPathTerms = (message: string): string =>
  message.replace('use defined() or orElse()', 'put ? before that step')
