// What may be merged into a union, so that the result is one of its variants still.

import type { Respelt, TagKeyOf, TagOf } from '@refracto/core'

type IsUnion<A, All = A> = A extends unknown ? ([All] extends [A] ? false : true) : never

/** The intersection of a union's members. */
type Every<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** The fields of a variant that some other variant does not have as it needs them. */
type Particular<Variant, All> = {
  [Name in keyof Variant]-?: [All] extends [Pick<Variant, Name>] ? never : Name
}[keyof Variant]

/** All that it takes to make any variant into one of them. */
type Conversion<A, All = A> = A extends unknown ? Pick<A, Particular<A, All>> : never

/** Which variant the source is cannot be known, so the fields must suit them all, or make it into one. */
export type ForVariants<A, Fields> =
  // Written as a lookup, this also takes the fields where `A` is a type parameter.
  | { single: Fields }[true extends IsUnion<A> ? never : 'single']
  | (true extends IsUnion<A>
      ? A | (Conversion<A> & Fields) | (Every<Fields> & { [Name in Exclude<TagKeyOf<A>, keyof A>]?: never })
      : never)

/** A field of any variant, or `never`. To a record, `7` and `'7'` are one key. */
export type FieldOf<A, Name> = TagOf<A, Name | Respelt<Name>>
