// What may be merged deeply into a value, so that the result has its type still.

import type { Primitive } from '@refracto/core'
import type { FieldOf, ForVariants } from './merge-types.js'

/** Types cannot say what is a platform object, such as a Date or a URL, but these are their marks. */
type Platform =
  | Function
  | Iterable<unknown>
  | RegExp
  | (Method<'abort'> & { readonly signal: object })
  | { readonly [Symbol.toStringTag]: string }
  | Method<'toJSON' | 'then' | 'dispatchEvent' | 'arrayBuffer' | 'resolvedOptions' | 'getReader'>

type Method<Name extends string> = Name extends unknown ? Record<Name, Function> : never

/** What `mergeDeep` replaces whole, and what may be missing. */
type IsWhole<A> = A extends Primitive | Platform
  ? true
  : A extends object
    ? 'stack' extends keyof A
      ? IsError<A>
      : false
    : true

type IsError<A> = [A, keyof Error] extends [Error, keyof A] ? true : false

export type Deep<A> = ForVariants<A, DeepFields<A>>

/** A record may lack any key, so each of its values must be whole. */
type DeepFields<A> = {
  [Name in keyof A]?: {} extends Record<Name, true>
    ? A[Name]
    : IsWhole<A[Name]> extends false
      ? Deep<A[Name]>
      : A[Name]
}

/** A whole value may have more fields than its type names. In a part of one, such a field is a mistake. */
export type SurelyDeep<A, Given> = {
  // The first branch is the usual case, spelt out since the compiler then has less to do.
  [Name in keyof Given]: Name extends keyof A
    ? IsWhole<A[Name]> extends false
      ? A[Name] | (SurelyDeep<A[Name], Given[Name]> & NoList & NoFunction)
      : A[Name]
    : SurelyField<FieldOf<A, Name>, Given[Name], Name>
}

type SurelyField<Field, Given, Name> = [Field] extends [never]
  ? `${Name & (string | number)} is no field there`
  : IsWhole<Field> extends false
    ? Field | (SurelyDeep<Field, Given> & NoList & NoFunction)
    : Field

/** A function has none of the fields, and so would pass for a part of any object. */
export type NoFunction = { readonly [Symbol.hasInstance]?: never }

type NoList = object & { readonly [Symbol.iterator]?: never }

/** What `mergeDeep` asks for where it cannot see what it merges into. Into a type parameter, that is no fields. */
export type Untyped<A> = Blind[[A] extends [never] ? 'untyped' : [A] extends [unknown] ? never : 'generic']

/** For a type parameter, the compiler looks up every key that the condition may give, and wants what suits them all. */
interface Blind {
  untyped: Record<string, 'outside modify, give the type: mergeDeep<State>(fields)'>
  generic: Record<string, never>
}
