import { type Chain, MISS, type Step } from '@refracto/core'

/**
 * The rest of an optic, as a function. The operation's argument is passed along and not closed over, so that
 * the closures are composed once and serve every call.
 */
export type Run<Argument> = (source: unknown, argument: Argument) => unknown

/** Composes a write. `atFocus` returns a focus's replacement. */
export function writer<Argument>(chain: Chain, atFocus: Run<Argument>): Run<Argument> {
  return chain.steps.reduceRight((rest, step) => writeThrough(step, rest, chain), atFocus)
}

/** Composes a read. `atFocus` returns MISS to go on; anything else ends the walk, as its result. */
export function reader<Argument>(chain: Chain, atFocus: Run<Argument>): Run<Argument> {
  return chain.steps.reduceRight((rest, step) => readThrough(step, rest, chain), atFocus)
}

export function writeThrough<Argument>(step: Step, rest: Run<Argument>, chain: Chain): Run<Argument> {
  if (step.form === 'parts')
    return (source, argument) => step.map(source, (part) => rest(part, argument), chain)
  return (source, argument) => {
    const part = step.read(source, chain)
    if (part === MISS) return source
    const next = rest(part, argument)
    if (step.form === 'guard') return next
    return Object.is(next, part) ? source : step.write(source, next, chain)
  }
}

export function readThrough<Argument>(step: Step, rest: Run<Argument>, chain: Chain): Run<Argument> {
  if (step.form === 'parts') {
    return (source, argument) => {
      let result: unknown = MISS
      step.some(source, (part) => (result = rest(part, argument)) !== MISS, chain)
      return result
    }
  }
  return (source, argument) => {
    const part = step.read(source, chain)
    return part === MISS ? MISS : rest(part, argument)
  }
}
