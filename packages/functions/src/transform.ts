import {
  type AnyRoute,
  internalWithout,
  type KnownRoute,
  type Optic,
  READ_ONLY,
  type Replacement,
  type Trait,
  type Transformed,
  type Writable,
} from '@refracto/core'

/**
 * `modify` that may change the type of the foci, and so of the source. It needs the optic's route, which an
 * annotation such as `Lens<S, A>` forgets. A `pick` writes only the keys that it picked, so a field that `f` adds is
 * in neither the result nor its type.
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
  return internalWithout(optic, READ_ONLY, 'transform').modify(source, f as never)
}
