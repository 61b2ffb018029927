// What `at`, `entry`, `each` and `find` ask of the optic that they are called on.

import type { ElementOf, IsDynamic, Searchable } from './focus.js'

/** As a `this` type, this checks the focus by assignability, which also works where it is a type parameter. */
interface FocusMustBe<Required> {
  readonly '~types': { readonly focus: Required; readonly isObject: true }
}

/**
 * The `this` type for each verdict. A mismatch with a string takes the compiler one line to report. This is a table
 * and no conditional type, since the compiler looks a type parameter up by its constraint.
 */
interface Receivers<Required> {
  fits: FocusMustBe<Required>
  dynamic: unknown
  missing: 'the focus may be null or undefined: call defined() or orElse() first'
  'no array': 'the focus is no array: call find() on the array itself, or test each focus with when()'
  'no container': 'the focus is no array, record, Map or Set: if only some values are, narrow it with when()'
}

type Verdict<A, Required, Whole = A> = A extends Required
  ? [Whole] extends [Required]
    ? 'fits'
    : never
  : IsDynamic<Whole> extends true
    ? 'dynamic'
    : A extends null | undefined
      ? 'missing'
      : object extends Required
        ? 'no container'
        : 'no array'

export type Container<A, Required> =
  | Receivers<Required>[Verdict<A, Required>]
  | ([A] extends [never] ? unknown : never)

/** What `find` shows its test: `any` where the call is an error already, so that no more errors follow from it. */
export type Tested<A> = {
  fits: ElementOf<A>
  dynamic: ElementOf<A>
  missing: Anything
  'no array': Anything
  'no container': Anything
}[Verdict<A, Searchable>]

// oxlint-disable-next-line typescript/no-explicit-any
type Anything = any
