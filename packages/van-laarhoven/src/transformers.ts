import {
  type Apply,
  type Chain,
  type GuardStep,
  isSame,
  MISS,
  partsFoundBy,
  type PartsStep,
  type PartStep,
  refilling,
  sequence,
  type Step,
  type TypeLambda,
} from '@refracto/core'
import type { Functor } from './functors.js'

/** `a => F<b>` */
type Action<F extends TypeLambda> = (value: unknown) => Apply<F, unknown>

/** The van Laarhoven form, `(F, a => F<b>) => s => F<t>`: it turns an action on a part into one on the whole. */
export type Transformer = <F extends TypeLambda>(F: Functor<F>, f: Action<F>) => Action<F>

/** A transformer for all optics of a shape, which is told the one that it runs for. */
type Shared = <F extends TypeLambda>(F: Functor<F>, f: Action<F>, chain: Chain) => Action<F>

const identity: Shared = (_, f) => f

function compose(outer: Shared, inner: Shared): Shared {
  return (F, f, chain) => outer(F, inner(F, f, chain), chain)
}

function guard(index: number): Shared {
  return (F, f, chain) => {
    const step = chain.steps[index] as GuardStep
    return (source) => {
      const focus = step.read(source, chain)
      return focus === MISS ? F.of(source) : f(focus)
    }
  }
}

function affine(index: number): Shared {
  return (F, f, chain) => {
    const step = chain.steps[index] as PartStep
    return (source) => {
      const part = step.read(source, chain)
      if (part === MISS) return F.of(source)
      return F.map(f(part), (next) => (isSame(next, part) ? source : step.write(source, next, chain)))
    }
  }
}

function traversal(index: number): Shared {
  return (F, f, chain) => (source) => {
    const step = chain.steps[index] as PartsStep
    const { extract, isDone } = F
    if (extract) return F.of(step.map(source, (part) => extract(f(part)), chain))
    if (isDone) {
      let summary = F.of(source)
      step.some(source, (part) => isDone((summary = F.map2(summary, f(part), () => source))), chain)
      return summary
    }
    const parts = partsFoundBy(step, source, chain)
    const refillWith = refilling([step], parts)
    const effects = parts.map((part) => f(part))
    return sequence(F, effects, (values) => step.map(source, refillWith(values), chain))
  }
}

const LIFT: Record<Step['form'], (index: number) => Shared> = { guard, part: affine, parts: traversal }

function composeAll({ steps }: Chain): Shared {
  const transformers = steps.map(({ form }, index) => LIFT[form](index))
  return transformers.length ? transformers.reduce(compose) : identity
}

export function transformerOf(chain: Chain): Transformer {
  const shared = (chain.shape.cache ??= composeAll(chain)) as Shared
  return (F, f) => shared(F, f, chain)
}
