import type { Outcome, Partway } from './follow.js'
import type { Digit } from './parse.js'
import type { Reached } from './reached.js'

/** The path with a `*` wherever it takes a field of an array, if that makes it right. */
export type Repaired<A, Traits, Text extends string, Holes> =
  Starred<A, Traits, '', Text, Holes> extends infer Path extends string
    ? Outcome<A, Traits, [], Path, Holes> extends Reached<unknown, unknown, unknown, unknown>
      ? Path
      : never
    : never

/** `Done` has its stars, and `Rest` follows it after a dot. */
type Starred<A, Traits, Done extends string, Rest extends string, Holes> = Rest extends ''
  ? Done
  : [IsArrayAt<A, Traits, Done, Holes>, Rest] extends [
        true,
        Exclude<Rest, 'length' | `${Digit | '*' | '[' | '(' | '<'}${string}`>,
      ]
    ? Next<A, Traits, `${Done}*`, Rest, Holes>
    : Next<A, Traits, Done, Rest, Holes>

type Next<
  A,
  Traits,
  Done extends string,
  Rest extends string,
  Holes,
> = Rest extends `${infer Step}.${infer After}`
  ? Starred<A, Traits, Joined<Done, Step>, After, Holes>
  : Joined<Done, Rest>

type Joined<Done extends string, Step extends string> = Done extends '' ? Step : `${Done}.${Step}`

type IsArrayAt<A, Traits, Path extends string, Holes> =
  Partway<A, Traits, [], Path, Holes> extends Reached<readonly unknown[], unknown, unknown, unknown>
    ? true
    : false
