// A step's optic may know less of the state than other steps do. What it writes must still have all that they read.

import type { At, Custom, Each, ElementOf, Entries, Entry, OptionalField, Picked, Some } from '@refracto/core'

/** `never`, unless `A` is a type parameter: then the compiler looks up every key that the condition may give. */
type IfGeneric<A> = { open: unknown }[[A] extends [unknown] ? never : 'open']

/** What may be written in an `S`, and where, in the form of a `Way`. */
export type Room<S> = Places<S> | IfGeneric<S>

interface Places<S> {
  /** In a tuple, so that `undefined` is a value like any other. */
  readonly value?: [S]
  readonly field?: { readonly [Key in AnyKey<S>]?: Room<FieldOf<S, Key>> } & Record<PropertyKey, unknown>
  readonly element?: Room<ElementOf<S>>
  readonly entry?: Room<ElementOf<S> | undefined>
}

type AnyKey<S> = S extends object ? keyof S : never

type FieldOf<S, Key> = S extends object ? S[Key & keyof S] : never

/** A route as nested objects, that lead to the value. It is `never` where the way is not known. */
export type Way<Route, Value> = Route extends readonly [infer Step, ...infer Rest]
  ? Step extends PropertyKey
    ? { field: { [Key in Step]: Way<Rest, Value> } }
    : Step extends OptionalField<infer Key>
      ? Way<[Key, ...Rest], Value>
      : Step extends At<unknown> | Each | Some<unknown>
        ? { element: Way<Rest, Value> }
        : Step extends Entry
          ? { entry: Way<Rest, Value> }
          : Step extends Custom | Entries<unknown, unknown>
            ? never
            : [Step, Rest] extends [Picked<unknown>, []]
              ? { field: { [Key in keyof Value]: { value: [Value[Key]] } } }
              : Way<Rest, Value>
  : Route extends readonly []
    ? { value: [Value] }
    : never
