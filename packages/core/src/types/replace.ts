import type { ElementOf, Persistent, VariantOf } from './focus.js'
import type { WrongKind } from './requirements.js'
import type {
  AnyRoute,
  At,
  Custom,
  Defined,
  Each,
  Entries,
  Entry,
  OptionalField,
  OrElse,
  Picked,
  Some,
  Sublist,
  Variant,
  When,
} from './route.js'

// Every object type here is a homomorphic mapped type, which keeps unions, tuples, `?` and `readonly`.

/** The type of an `S` once the `A`s at the end of `Route` have become `B`s. */
export type Transformed<S, Route extends AnyRoute, A, B> = Custom extends Route[number]
  ? S
  : [A, B] extends [B, A]
    ? S
    : Replace<S, Route, B>

export type KnownRoute<Route extends AnyRoute> = number extends Route['length']
  ? WrongKind<'an alias such as Lens forgets the route that transform needs: leave the optic unannotated'>
  : unknown

/**
 * What `transform`'s function must return: through a custom step, the type cannot change. No value is a `[never]`;
 * it is there so that `[a, b]` is inferred as a tuple and not as an array.
 */
export type Replacement<Route extends AnyRoute, A, B> =
  | (Custom extends Route[number] ? NoInfer<A> : Fitting<Route, B>)
  | [never]

/** A sublist must stay an array, a pick an object, and an entry a pair with a key that its container can have. */
type Fitting<Route, B> = Route extends readonly [...unknown[], Sublist<unknown>]
  ? B & readonly unknown[]
  : Route extends readonly [...unknown[], Entries<unknown, infer NewKey>]
    ? B & readonly [NewKey, unknown]
    : Route extends readonly [...unknown[], Entries<unknown, infer NewKey>, 0 | '0' | At<0> | Each]
      ? B & NewKey
      : Route extends readonly [...unknown[], Picked<unknown>]
        ? B & object
        : B

/** Another library's type cannot be named with other arguments, so there the result is `unknown`. */
type Replace<S, Route, B> = Route extends readonly [infer Step, ...infer Rest]
  ? [S] extends [Persistent]
    ? unknown
    : [Step] extends [PropertyKey]
      ? ReplaceKey<S, Step, Rest, B>
      : [Step] extends [OptionalField<infer Key> | At<infer Key>]
        ? ReplaceKey<S, Key, Rest, B>
        : Step extends Each
          ? ReplaceAll<S, Rest, B>
          : Step extends Some<infer Focus>
            ? Admit<S, Replace<Focus, Rest, B>>
            : Step extends Entry
              ? Admit<S, Exclude<Replace<ValueOf<S> | undefined, Rest, B>, undefined>>
              : Step extends Defined
                ? ReplaceDefined<S, Rest, B>
                : Step extends OrElse
                  ? Replace<NonNullable<S>, Rest, B>
                  : Step extends When<infer Focus>
                    ? S | Replace<Focus, Rest, B>
                    : Step extends Variant<infer Key, infer Tag>
                      ? ReplaceVariant<S, Key, Tag, Rest, B>
                      : Step extends Picked<infer Key>
                        ? ReplacePicked<S, Key, Replace<Pick<S, Key & keyof S>, Rest, B>>
                        : Step extends Sublist<infer Element>
                          ? Admit<S, ElementOf<Replace<Element[], Rest, B>>>
                          : Step extends Entries<infer Key, unknown>
                            ? ReplaceEntries<S, Key, Replace<[Key, ElementOf<S>], Rest, B>>
                            : never
  : B

/** Which of a record's keys are there after renaming cannot be known, unless they may be any. */
type ReplaceEntries<S, OldKey, Pair> = [Pair] extends [readonly [infer Key, infer Value]]
  ? S extends readonly unknown[]
    ? { [Name in keyof S]: Value }
    : S extends ReadonlyMap<unknown, unknown>
      ? LikeMap<S, Key, Value>
      : [OldKey] extends [Key]
        ? Record<string, Value>
        : Partial<Record<Key & PropertyKey, Value>>
  : never

type ValueOf<S> = S extends ReadonlyMap<unknown, infer Value> ? Value : S[keyof S]

/** A tuple's keys are strings. */
type Spellings<Key> = Key | (Key extends number ? `${Key}` : never)

type IsOneKey<Key, All = Key> = Key extends unknown
  ? [All] extends [Key]
    ? string extends Key
      ? false
      : number extends Key
        ? false
        : true
    : false
  : never

/** One key that the type names is replaced. Otherwise it is unknown which value changes, so each may have. */
type ReplaceKey<S, Key, Rest, B> =
  S extends ReadonlyMap<unknown, infer Value>
    ? Admit<S, Replace<Value, Rest, B>>
    : {
        [Name in keyof S]: Name extends Spellings<Key>
          ? IsOneKey<Key> extends true
            ? Replace<S[Name], Rest, B>
            : S[Name] | Replace<S[Name], Rest, B>
          : MayName<Key, Name, S> extends true
            ? S[Name] | Replace<S[Name], Rest, B>
            : S[Name]
      }

/** An index signature covers many keys, and a negative or unknown index may be any of a tuple's. */
type MayName<Key, Name, S> = [Key & Name] extends [never]
  ? [Key] extends [number]
    ? S extends readonly unknown[]
      ? `${Key}` extends keyof S
        ? false
        : true
      : string extends Name
        ? true
        : false
    : false
  : true

type ReplaceAll<S, Rest, B> =
  S extends ReadonlyMap<infer Key, infer Value>
    ? LikeMap<S, Key, Replace<Value, Rest, B>>
    : S extends ReadonlySet<infer Member>
      ? LikeSet<S, Replace<Member, Rest, B>>
      : { [Name in keyof S]: Name extends symbol ? S[Name] : Replace<S[Name], Rest, B> }

/** The container, able to hold `Extra` as well. */
type Admit<S, Extra> =
  S extends ReadonlyMap<infer Key, infer Value>
    ? LikeMap<S, Key, Value | Extra>
    : S extends ReadonlySet<infer Member>
      ? LikeSet<S, Member | Extra>
      : { [Name in keyof S]: S[Name] | Extra }

type LikeMap<S, Key, Value> =
  S extends Map<infer _Key, infer _Value> ? Map<Key, Value> : ReadonlyMap<Key, Value>

type LikeSet<S, Member> = S extends Set<infer _> ? Set<Member> : ReadonlySet<Member>

type ReplaceDefined<S, Rest, B> = S extends null | undefined ? S : Replace<S, Rest, B>

/** A member whose tag may be another one too stays in the union. */
type ReplaceVariant<S, Key, Tag, Rest, B> = S extends unknown
  ? [VariantOf<S, Key, Tag>] extends [never]
    ? S
    : Replace<VariantOf<S, Key, Tag>, Rest, B> | (S extends VariantOf<S, Key, Tag> ? never : S)
  : never

/** Only picked keys are written. One that is missing from what is written is deleted, and any other is dropped. */
type ReplacePicked<S, Key, Written> = Written extends unknown
  ? Flat<
      {
        [Name in keyof S as Name extends Exclude<Key, SureKey<Written>> ? never : Name]: Name extends Key &
          keyof Written
          ? Written[Name]
          : S[Name] | Written[Key & Name & keyof Written]
      } & Pick<Written, Key & Exclude<keyof Written, SureKey<Written>>>
    >
  : never

type SureKey<A> = keyof { [Name in keyof A as {} extends Pick<A, Name> ? never : Name]: true }

type Flat<A> = A extends unknown ? { [Name in keyof A]: A[Name] } : never
