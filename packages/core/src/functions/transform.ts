import { suited } from '../optic.js'
import { READ_ONLY, type Trait } from '../traits.js'
import type { Optic } from '../types/optic.js'
import type { KnownRoute, Replacement, Transformed } from '../types/replace.js'
import type { Writable } from '../types/requirements.js'
import type { AnyRoute } from '../types/route.js'

/**
 * `modify` that may change the type of the foci, and so of the source. It needs the optic's route, which an
 * annotation such as `Lens<S, A>` forgets.
 *
 * @example
 * const lengths: Person<number> = transform(streetNames, person, (name) => name.length)
 */
export function transform<S, A, Traits extends Trait, Route extends AnyRoute, B>(
  optic: Optic<S, A, Traits, Route> & Writable<Traits> & KnownRoute<Route>,
  source: NoInfer<S>,
  f: (focus: NoInfer<A>) => Replacement<Route, A, B>,
): Transformed<S, Route, A, B>
export function transform(optic: unknown, source: unknown, f: unknown): unknown {
  return suited(optic, READ_ONLY, 'transform').modify(source, f as never)
}
