import {
  type Applicative,
  type Apply,
  internalWithout,
  located,
  type Optic,
  READ_ONLY,
  type Readable,
  sequence,
  type Trait,
  type TraverseProgram,
  type TypeLambda,
  type Writable,
  WRITE_ONLY,
} from '@refracto/core'
import { anyNests } from './optics/inner.js'
import { lenderFor } from './optics/lending.js'
import { takeFoci } from './put-back.js'

/**
 * `modify` with effects: `f` runs on every focus, and the applicative combines the effects, left to right.
 *
 * @example
 * traverse(ages, validation, people, (age) => (age >= 0 ? valid(age) : invalid(`${age} is negative`)))
 */
export function traverse<S, A, Traits extends Trait, F extends TypeLambda>(
  optic: Optic<S, A, Traits> & Readable<Traits> & Writable<Traits>,
  applicative: Applicative<F>,
  source: NoInfer<S>,
  f: NoInfer<(focus: A) => Apply<F, A>>,
): Apply<F, S> {
  const object = internalWithout(optic, READ_ONLY | WRITE_ONLY, 'traverse')
  const loanOf = lenderFor(object.steps)
  const effectOf = (focus: unknown): Apply<F, unknown> => {
    const loan = loanOf?.(focus)
    return loan ? applicative.map(f(loan[0] as A), loan[1]) : f(focus as A)
  }
  const { template } = object
  const program = (template.programs['traverse'] ??= template.engine.traverse?.(template))
  try {
    // An engine's own walk would put back whole nodes, and so take a write to a field of each for an overlap.
    if (program && !anyNests([object]))
      return (program as TraverseProgram)(source, effectOf, object, applicative)
    const [foci, putBack] = takeFoci(object, source)
    const effects = foci.map((focus) => effectOf(focus))
    return sequence(applicative, effects, putBack)
  } catch (error) {
    throw located(error, source, object, f)
  }
}

/**
 * Starts `f` on all foci at once, and resolves to the new source. It rejects as `Promise.all` does.
 *
 * @example
 * const translated = await modifyAsync(titles, catalogue, translate)
 */
export async function modifyAsync<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Readable<Traits> & Writable<Traits>,
  source: NoInfer<S>,
  f: NoInfer<(focus: A) => A | PromiseLike<A>>,
): Promise<S> {
  const object = internalWithout(optic, READ_ONLY | WRITE_ONLY, 'modifyAsync')
  const [[foci, putBack], loanOf] = [takeFoci(object, source), lenderFor(object.steps)]
  // Async, so that one `f` that throws does not leave the promises before it unhandled.
  const valueOf = async (focus: unknown): Promise<unknown> => {
    const loan = loanOf?.(focus)
    return loan ? loan[1](await f(loan[0] as A)) : f(focus as A)
  }
  const values = await Promise.all(foci.map(valueOf)).catch((error: unknown) => {
    throw located(error, source, object, f)
  })
  return putBack(values) as S
}
