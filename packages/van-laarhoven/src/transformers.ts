import {
  type Apply,
  type Chain,
  type GuardStep,
  MISS,
  type PartsStep,
  type PartStep,
  refill,
  sequence,
  type Step,
  type TypeLambda,
} from '@refracto/core'
import type { Functor } from './functors.js'

/** `a => F<b>` */
type Action<F extends TypeLambda> = (value: unknown) => Apply<F, unknown>

/** The van Laarhoven form, `(F, a => F<b>) => s => F<t>`: it turns an action on a part into one on the whole. */
export type Transformer = <F extends TypeLambda>(F: Functor<F>, f: Action<F>) => Action<F>

const identity: Transformer = (_, f) => f

function compose(outer: Transformer, inner: Transformer): Transformer {
  return (F, f) => outer(F, inner(F, f))
}

function guard(step: GuardStep, chain: Chain): Transformer {
  return (F, f) => (source) => {
    const focus = step.read(source, chain)
    return focus === MISS ? F.of(source) : f(focus)
  }
}

function affine(step: PartStep, chain: Chain): Transformer {
  return (F, f) => (source) => {
    const part = step.read(source, chain)
    if (part === MISS) return F.of(source)
    return F.map(f(part), (next) => (Object.is(next, part) ? source : step.write(source, next, chain)))
  }
}

function traversal(step: PartsStep, chain: Chain): Transformer {
  return (F, f) => (source) => {
    const { extract, isDone } = F
    if (extract) return F.of(step.map(source, (part) => extract(f(part)), chain))
    if (isDone) {
      let summary = F.of(source)
      step.some(source, (part) => isDone((summary = F.map2(summary, f(part), () => source))), chain)
      return summary
    }
    const parts: unknown[] = []
    step.some(source, (part) => !parts.push(part), chain)
    const effects = parts.map((part) => f(part))
    return sequence(F, effects, (values) => step.map(source, refill(parts, values), chain))
  }
}

function lift(step: Step, chain: Chain): Transformer {
  if (step.form === 'guard') return guard(step, chain)
  return step.form === 'part' ? affine(step, chain) : traversal(step, chain)
}

export function transformerOf(chain: Chain): Transformer {
  const transformers = chain.steps.map((step) => lift(step, chain))
  return transformers.length ? transformers.reduce(compose) : identity
}
