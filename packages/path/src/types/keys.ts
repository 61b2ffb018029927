// Follows an array of keys through a type, as ../keys.ts does through a value.

import type {
  AnyRoute,
  AsBuiltIn,
  AsNumber,
  At,
  Custom,
  Entry,
  Persistent,
  Primitive,
  Respelt,
  Some,
  ValueAt,
} from '@refracto/core'
import type { PathError } from './parse.js'
import type { Reached, Spelt } from './reached.js'

/** A tuple is followed key by key. Of any other array, only the data can say where it leads. */
export type KeysOutcome<A, Traits, Route, Keys> = Keys extends readonly []
  ? Reached<A, Traits | 'part' | 'may-miss', Route, []>
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Route extends AnyRoute
      ? [Under<A, Key>] extends [never]
        ? PathError<`${Key extends string | number ? Key : 'this'} is no key there`, KeysOf<A>>
        : KeysOutcome<Under<A, Key>, Traits, [...Route, StepTo<A, Key>], Rest>
      : never
    : Reached<unknown, Traits | 'part' | 'may-miss', readonly unknown[], []>

/** With `create`, it is a lens, whose focus is `undefined` where anything on the way may be missing. */
export type Created<A, Traits, Route, Keys> =
  KeysOutcome<A, Traits, [], Keys> extends Reached<infer B, unknown, unknown, unknown>
    ? Route extends AnyRoute
      ? Reached<B | Absence<A, Keys>, Traits | 'part', [...Route, Custom, Entry], []>
      : never
    : never

type Absence<A, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? [Key] extends [keyof A]
    ? {} extends Pick<A, Key>
      ? undefined
      : Absence<A[Key], Rest>
    : undefined
  : never

/** What the members of a union that have the key hold under it. The others, `null` among them, have no focus. */
type Under<A, Key> = unknown extends A
  ? A
  : A extends Primitive
    ? never
    : A extends readonly unknown[]
      ? InArray<A, Key>
      : A extends ReadonlyMap<infer Known, infer Value>
        ? IfMayBe<Key, Known, Value>
        : A extends ReadonlySet<infer Member>
          ? IfMayBe<Key, Member, Member>
          : A extends Persistent
            ? Under<AsBuiltIn<A>, Key>
            : InRecord<A, Key>

type IfMayBe<Key, Known, Value> = [Key & Known] extends [never] ? never : Value

type InArray<List extends readonly unknown[], Key> = string extends Key
  ? List[number]
  : Key extends 'length'
    ? List['length']
    : ValueAt<List, AsNumber<Key>>

type InRecord<A, Key> = Key extends keyof A
  ? Required<A>[Key]
  : Respelt<Key> extends infer Name extends keyof A
    ? Required<A>[Name]
    : string extends Key
      ? unknown
      : number extends Key
        ? unknown
        : never

type StepTo<A, Key> = [Extract<A, ReadonlySet<unknown>>] extends [never]
  ? [Extract<A, readonly unknown[]>] extends [never]
    ? At<Key>
    : At<string extends Key ? number : AsNumber<Key>>
  : Some<Under<A, Key>>

type KeysOf<A> = A extends Primitive
  ? never
  : A extends readonly unknown[]
    ? number
    : A extends ReadonlyMap<infer Key, unknown> | ReadonlySet<infer Key>
      ? Key
      : Spelt<keyof A>
