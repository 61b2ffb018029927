// The library ships no types. These are the parts that the scenarios use.
declare module 'partial.lenses' {
  type Optic = unknown
  export const elems: Optic
  export const values: Optic
  export function compose(...optics: Optic[]): Optic
  export function find(test: (element: never) => boolean): Optic
  export function choose(chooser: (value: never) => Optic): Optic
  export function lazy(tie: (self: Optic) => Optic): Optic
  export function ifElse(test: (value: never) => boolean, then: Optic, otherwise: Optic): Optic
  export function lens(get: (source: never) => unknown, set: (value: never, source: never) => unknown): Optic
  export function seq(...transforms: Optic[]): Optic
  export function joinIx(optic: Optic): Optic
  export const children: Optic
  export const identity: Optic
  export function partsOf(optic: Optic): Optic
  export function satisfying(test: (value: unknown, key: unknown) => boolean): Optic
  export function when(test: (value: never) => boolean): Optic
  export function get(optic: Optic, source: unknown): unknown
  export function collect(optic: Optic, source: unknown): unknown[]
  export function set<S>(optic: Optic, value: unknown, source: S): S
  export function modify<S, A>(optic: Optic, f: (focus: A, index: never) => A, source: S): S
  export function remove<S>(optic: Optic, source: S): S
}
