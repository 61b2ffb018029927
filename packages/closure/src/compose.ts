import { type Chain, isPlain, MISS, PropStep, type Step, withField } from '@refracto/core'

/**
 * The rest of an optic, as a function. The operation's argument is passed along and not closed over, so that
 * the closures are composed once and serve every call.
 */
export type Run = (source: unknown, argument?: unknown) => unknown

/** Puts one step in front of the rest. */
export type Through = (step: Step, rest: Run, chain: Chain) => Run

export function compose(chain: Chain, through: Through, atFocus: Run): Run {
  return chain.steps.reduceRight((rest, step) => through(step, rest, chain), atFocus)
}

/** In a write, the rest returns its source's replacement. */
export const writeThrough: Through = (step, rest, chain) => {
  if (step.form === 'parts')
    return (source, argument) => step.map(source, (part) => rest(part, argument), chain)
  const general: Run = (source, argument) => {
    const part = step.read(source, chain)
    if (part === MISS) return source
    const next = rest(part, argument)
    if (step.form === 'guard') return next
    return Object.is(next, part) ? source : step.write(source, next, chain)
  }
  if (!(step instanceof PropStep && step.direct)) return general
  // Most steps are a field of a plain object.
  const { key } = step
  return (source, argument) => {
    if (!isPlain(source)) return general(source, argument)
    const part = source[key]
    const next = rest(part, argument)
    // Object.is is a call, and differs from `===` only for falsy values.
    return (next ? next === part : Object.is(next, part)) ? source : withField(source, key, next)
  }
}

/** In a read, the rest returns MISS to go on. Anything else ends the walk, as its result. */
export const readThrough: Through = (step, rest, chain) => {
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
