// The library ships no types. These are the parts that the scenarios use.
declare module 'partial.lenses' {
  type Optic = unknown
  export const elems: Optic
  export const optional: Optic
  export function compose(...optics: Optic[]): Optic
  export function find<A>(test: (element: A) => boolean): Optic
  export function when<A>(test: (value: A) => boolean): Optic
  export function seq(...transforms: Optic[]): Optic
  export function modifyOp<A>(f: (focus: A) => A): Optic
  export function setOp(value: unknown): Optic
  export function get(optic: Optic, source: unknown): unknown
  export function collect(optic: Optic, source: unknown): unknown[]
  export function set<S>(optic: Optic, value: unknown, source: S): S
  export function modify<S, A>(optic: Optic, f: (focus: A) => A, source: S): S
  export function remove<S>(optic: Optic, source: S): S
  export function transform<S>(optic: Optic, source: S): S
}
