import {
  type AnyOptic,
  type Apply,
  type GuardStep,
  isSame,
  MISS,
  partsFoundBy,
  type PartsStep,
  type PartStep,
  refilling,
  sequence,
  type Template,
  type TemplateStep,
  type TypeLambda,
} from '@refracto/core'
import type { Functor } from './functors.js'

/** `a => F<b>`. What differs between calls is passed along with the value, so that one action serves every optic of a template. */
type Action<F extends TypeLambda> = (value: unknown, argument: unknown, optic: AnyOptic) => Apply<F, unknown>

/** The van Laarhoven form, `(F, a => F<b>) => s => F<t>`: it turns an action on a part into one on the whole. */
type Transformer = <F extends TypeLambda>(F: Functor<F>, f: Action<F>) => Action<F>

const identity: Transformer = (_, f) => f

function compose(outer: Transformer, inner: Transformer): Transformer {
  return (F, f) => outer(F, inner(F, f))
}

function guard({ bind }: TemplateStep): Transformer {
  return (F, f) => (source, argument, optic) => {
    const focus = (bind(optic) as GuardStep).read(source, optic)
    return focus === MISS ? F.of(source) : f(focus, argument, optic)
  }
}

function affine({ bind }: TemplateStep): Transformer {
  return (F, f) => (source, argument, optic) => {
    const step = bind(optic) as PartStep
    const part = step.read(source, optic)
    if (part === MISS) return F.of(source)
    const put = (next: unknown): unknown => (isSame(next, part) ? source : step.write(source, next, optic))
    return F.map(f(part, argument, optic), put)
  }
}

function traversal({ bind }: TemplateStep): Transformer {
  return (F, f) => (source, argument, optic) => {
    const step = bind(optic) as PartsStep
    const { extract, isDone } = F
    if (extract) return F.of(step.map(source, (part) => extract(f(part, argument, optic)), optic))
    if (isDone) {
      let summary = F.of(source)
      const add = (part: unknown): boolean =>
        isDone((summary = F.map2(summary, f(part, argument, optic), () => source)))
      step.some(source, add, optic)
      return summary
    }
    const parts = partsFoundBy(step, source, optic)
    const refillWith = refilling([step], parts)
    const effects = parts.map((part) => f(part, argument, optic))
    return sequence(F, effects, (values) => step.map(source, refillWith(values), optic))
  }
}

const LIFT = { guard, part: affine, parts: traversal }

export function transformerOf({ steps }: Template): Transformer {
  return steps.map((step) => LIFT[step.form](step)).reduce(compose, identity)
}
