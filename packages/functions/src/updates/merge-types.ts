// What may be merged into a value, even a union, so that the result has its type still.

import type { Respelt, TagKeyOf, TagOf } from '@refracto/core'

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
type ForUnion<A, Fields> =
  | A
  | (Conversion<A> & Fields)
  | (Every<Fields> & { [Name in Exclude<TagKeyOf<A>, keyof A>]?: never })

/** `Fields`, and for a union only those that leave it one of its variants. */
export type ForVariants<A, Fields, All = A> = A extends unknown
  ? [All] extends [A]
    ? Fields
    : ForUnion<All, Fields>
  : never

/** `never`, unless `A` is a type parameter: then the compiler looks up every key that the condition may give. */
export type IfGeneric<A> = { open: unknown }[[A] extends [unknown] ? never : 'open']

/** A field of any variant, or `never`. To a record, `7` and `'7'` are one key. */
export type FieldOf<A, Name> = Name extends keyof A
  ? A[Name]
  : TagOf<A, Name | Respelt<Name>> | A[Name & keyof A]
