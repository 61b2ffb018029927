// The type of a path's text. An editor offers the string literals in it, so it holds the ways to go on.

import type { IsObject } from '@refracto/core'
import type { IsLiteral, Outcome, Partway } from './follow.js'
import type { KeysOutcome } from './keys.js'
import type { Digit, PathError } from './parse.js'
import type { Reached, Spelt } from './reached.js'
import type { Repaired } from './repair.js'

export type PathArgument<Advice, A, Traits, Text, Holes> = [Text] extends [string]
  ? IsLiteral<Text> extends false
    ? Text
    : KnownPath<Advice, A, Traits, Text, Holes>
  : Holes extends readonly [] | readonly [{ readonly create: true }]
    ? KnownKeys<Advice, A, Text>
    : PathError<'an array of keys has no holes, and takes only { create: true }'>

/** The compiler cannot follow a path through a type parameter. Its error then shows a type's arguments, this first. */
export type OnGenerics =
  'a path cannot be generic: for a generic key or type, use prop(k), at(k) or find(test)'

type KnownKeys<_Advice, A, Keys> =
  Mistakes<KeysOutcome<A, never, [], Keys>> extends infer Mistake
    ? [Mistake] extends [never]
      ? Keys
      : Mistake
    : never

type KnownPath<_Advice, A, Traits, Text extends string, Holes> =
  Outcome<A, Traits, [], Text, Holes> extends infer Result
    ? [Mistakes<Result>] extends [never]
      ? Text | NoInfer<Result extends Reached<infer B, unknown, unknown, unknown> ? Onward<B, Text> : never>
      : BadPath<Mistakes<Result>, NoInfer<Exclude<Offers<A, Traits, Text, Holes>, Text>>>
    : never

type Mistakes<Result> = Extract<Result, PathError<string, unknown>>

/** It has a name so that a compile error shows the mistake first, however many paths there are to offer. */
export type BadPath<Mistake, Paths> = Mistake | Paths

/** The steps that are no field, after a path whose focus is an `A`. */
type Onward<A, Path extends string> =
  | (null extends A ? `${Path}?` : undefined extends A ? `${Path}?` : never)
  | (Path extends '' ? Fields<A> : never)
  | ([A] extends [readonly unknown[]]
      ? `${Path}${'*' | '[0]'}`
      : [A] extends [ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>]
        ? `${Path}*`
        : string extends keyof A
          ? `${Path}*`
          : never)

type Fields<A> = [A] extends [readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>]
  ? never
  : IsObject<A> extends true
    ? Written<Spelt<keyof A>>
    : never

/**
 * A name as a path must spell it. These are the characters that names are most often quoted for. A pattern, such
 * as a record's `${number}`, is not offered: the bad path itself might fit it.
 */
type Written<Name extends string> = Name extends unknown
  ? IsLiteral<Name> extends false
    ? never
    : Name extends
          | ''
          | `${Digit}${string}`
          | `${string}${'-' | '/' | '.' | ' ' | '+' | ':' | '@' | '*' | '#'}${string}`
      ? `'${Name}'`
      : Name
  : never

type BeforeLast<
  Text extends string,
  Mark extends string,
  Found extends string = never,
> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? BeforeLast<Rest, Mark, [Found] extends [never] ? Head : `${Found}${Mark}${Head}`>
  : Found

type Offers<A, Traits, Text extends string, Holes> = Text extends `${string}${'.' | '['}`
  ? Instead<A, Traits, Text, Holes>
  : Repaired<A, Traits, Text, Holes> extends infer Path
    ? [Path] extends [never]
      ? Instead<A, Traits, Text, Holes>
      : Path
    : never

/** What could stand in place of an unfinished last step. */
type Instead<A, Traits, Text extends string, Holes> = Text extends `${infer Path}[`
  ? After<A, Traits, Path, Holes, Text>
  : Text extends `${string}.${string}`
    ? After<A, Traits, BeforeLast<Text, '.'>, Holes, Text>
    : Onward<A, ''>

type After<A, Traits, Path extends string, Holes, Text> =
  Partway<A, Traits, [], Path, Holes> extends Reached<infer B, unknown, unknown, unknown>
    ? | Onward<B, Path>
      | `${Path}${IsObject<B> extends true ? '' : '?'}.${Fields<NonNullable<B>>}`
      | ([B] extends [readonly (infer Element)[]]
          ? `${Path}*.${Fields<Element>}` | (Text extends `${string}.` ? `${Path}.${'*' | '[0]'}` : never)
          : never)
    : never
