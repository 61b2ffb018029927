import type {
  AnyRoute,
  At,
  Defined,
  Each,
  ElementOf,
  Field,
  IsDynamic,
  IsObject,
  KeyOf,
  ValueAt,
} from '@refracto/core'

/** Where a selector has got to. */
export interface Selected<A, Traits, Route> {
  /** For the compiler only. */
  readonly '~selected': { readonly focus: A; readonly traits: Traits; readonly route: Route }
}

/** What a selector is given: the fields of an `A`, and `$each`, `$at` and `$defined`. */
export type Selector<A, Traits, Route extends AnyRoute> = Selected<A, Traits, Route> &
  Missable<A, Traits, Route> &
  (IsDynamic<A> extends true
    ? Fields<A, keyof A, Traits, Route> & Container<A, Traits, Route>
    : IsObject<A> extends true
      ? Fields<A, FieldOf<A> & keyof A, Traits, Route> & Container<A, Traits, Route> & Indices<A>
      : {
          readonly [
            Name in keyof NonNullable<Extract<A, object>>
          ]-?: Advice<'it may be missing: write .$defined before this field'>
        })

/** What a compile error names, where a selector is written as plain JavaScript would be. */
export interface Advice<Text extends string> {
  readonly advice: Text
}

type Indices<A> = [A] extends [readonly unknown[]]
  ? number extends A['length']
    ? keyof A & `${number}` extends never
      ? { readonly [index: number]: Advice<'write .$at(index) in place of [index]'> }
      : unknown
    : unknown
  : unknown

/** A collection's methods are not places. */
type FieldOf<A> = [A] extends [readonly unknown[]]
  ? Extract<keyof A, `${number}`> | 'length'
  : [A] extends [ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>]
    ? 'size'
    : keyof A

// Mapping over `Key extends keyof A`, as Pick does, links each field to its declaration for editors, and does
// not split a union.
type Fields<A, Key extends keyof A, Traits, Route extends AnyRoute> = {
  readonly [Name in Key]-?: Selector<A[Name], Traits | 'part', [...Route, Field<A, Name>]>
}

interface Missable<A, Traits, Route extends AnyRoute> {
  /** The `defined` step. */
  readonly $defined: Selector<NonNullable<A>, Traits | 'may-miss', [...Route, Defined]>
}

interface Container<A, Traits, Route extends AnyRoute> {
  /** The `each` step. */
  readonly $each: Selector<ElementOf<A>, Traits | 'part' | 'may-miss' | 'many', [...Route, Each]>
  /** The `at` step. */
  $at<const Key extends KeyOf<A>>(
    key: Key,
  ): Selector<ValueAt<A, Key>, Traits | 'part' | 'may-miss', [...Route, At<Key>]>
}
