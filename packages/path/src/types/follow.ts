import type {
  AnyRoute,
  AsBuiltIn,
  At,
  Composable,
  Custom,
  Defined,
  Each,
  ElementOf,
  Field,
  IsDynamic,
  IsObject,
  KeyOf,
  Optic,
  PersistentList,
  Primitive,
  Respelt,
  Searchable,
  Some,
  TagKeyOf,
  TagOf,
  Trait,
  ValueAt,
  Variant,
  VariantOf,
} from '@refracto/core'
import type { Created, KeysOutcome } from './keys.js'
import type { Parse, PathError, ToNumber } from './parse.js'
import type { Reached, Spelt } from './reached.js'

// Follows a parsed path through a type, as the steps' methods would.

// These are not exported, so that users' declaration files spell them out.
type Optional = 'part' | 'may-miss'
type Many = Optional | 'many'

/** False for `string`, and for a template such as `users.${string}`. */
export type IsLiteral<Text extends string> =
  Partial<Record<Text, unknown>> extends Record<Text, unknown> ? false : true

export type PathOptic<S, A, Traits extends Trait, Route, Text, Holes> = [Text] extends [string]
  ? IsLiteral<Text> extends false
    ? Optic<S, unknown, Traits | Many>
    : // Where a type parameter keeps this open, the compiler takes `Result` for `unknown`: one error is enough.
      Outcome<A, Traits, Route, Text, Holes> extends infer Result
      ? OpticOf<S, Result>
      : never
  : [Text] extends [readonly unknown[]]
    ? (
        Holes extends readonly [{ readonly create: true }]
          ? Created<A, Traits, Route, Text>
          : KeysOutcome<A, Traits, Route, Text>
      ) extends infer Result
      ? OpticOf<S, Result>
      : never
    : Optic<S, unknown, Traits | Many>

type OpticOf<S, Result> =
  Result extends Reached<infer A, infer Traits extends Trait, infer Route extends AnyRoute, unknown>
    ? Optic<S, A, Traits, Route>
    : // The call is an error already. This keeps more errors from following it.
      // oxlint-disable-next-line typescript/no-explicit-any
      Optic<S, any, never>

export type Outcome<A, Traits, Route, Text extends string, Holes> = Text extends unknown
  ? Parse<Text> extends infer Segments extends unknown[]
    ? AllHolesUsed<Follow<Reached<A, Traits, Route, Holes>, Segments>>
    : Parse<Text>
  : never

/** The same for the start of a path, which may leave holes for the rest. */
export type Partway<A, Traits, Route, Text extends string, Holes> =
  Parse<Text> extends infer Segments extends unknown[]
    ? Follow<Reached<A, Traits, Route, Holes>, Segments>
    : Parse<Text>

type AllHolesUsed<Result> = Result extends { readonly holes: readonly [unknown, ...unknown[]] }
  ? PathError<'there are more values than holes'>
  : Result

type Follow<State, Segments> = Segments extends [infer Next, ...infer Rest]
  ? State extends Reached<infer A, infer Traits, infer Route extends AnyRoute, infer Holes>
    ? Move<A, Traits, Next, Holes> extends infer Moved
      ? Moved extends Reached<infer B, infer More, infer Way extends AnyRoute, infer Left>
        ? Follow<Reached<B, Traits | More, [...Route, ...Way], Left>, Rest>
        : Moved
      : never
    : never
  : State

/** What one segment adds. */
type Move<A, Traits, Segment, Holes> = Segment extends ['prop', infer Name extends string]
  ? Inside<A, `.${Name}`, Prop<A, Name, Holes>>
  : Segment extends ['defined']
    ? Reached<NonNullable<A>, 'may-miss', [Defined], Holes>
    : Segment extends ['each']
      ? Inside<A, '*', Reached<ElementOf<A>, Many, [Each], Holes>>
      : Segment extends ['integer', infer Digits extends string, infer Text extends string]
        ? Keyed<A, IntegerKey<A, Digits>, Text, Holes>
        : Segment extends ['at', infer Key, infer Text extends string]
          ? Keyed<A, RecordKey<A, Meant<KeyOf<A>, Key>>, Text, Holes>
          : Segment extends ['indices']
            ? Inside<A, 'a list of indices', Indexed<A, Holes>>
            : Segment extends ['variant', infer Key extends string, infer Tag extends Literal]
              ? Tagged<A, Key, Tag, Holes>
              : Segment extends ['group', infer Members]
                ? Grouped<A, Members, [], Holes>
                : Segment extends ['match', infer Key extends string, infer Value extends Literal]
                  ? Matched<A, Key, Meant<TagOf<ElementOf<A>, Key>, Value>, `[${Key}=${Value}]`, Holes>
                  : Filled<A, Traits, Segment, Holes>

type Filled<A, Traits, Segment, Holes> = Holes extends readonly [infer Hole, ...infer Left]
  ? Segment extends ['key-hole']
    ? Keyed<A, RecordKey<A, Hole>, '[$]', Left>
    : Segment extends ['match-hole', infer Key extends string]
      ? Matched<A, Key, Hole, `[${Key}=$]`, Left>
      : Composed<A, Traits, Hole, Left>
  : PathError<`there is no value for the hole ${Segment extends ['optic-hole'] ? '.<$>' : '[$]'}`>

type Literal = string | number | boolean

/** A path spells an enum's member by its value. This is the member, or else the value as it is. */
type Meant<Among, Value> = [Value] extends [Among]
  ? Value
  : MemberWith<Among, Value> extends infer Member
    ? [Member] extends [never]
      ? Value
      : Member
    : never

/** The key as a record's type spells it. In an array or a Map, a number and a string differ. */
type RecordKey<A, Key> = [Key] extends [KeyOf<A>]
  ? Key
  : [Extract<A, readonly unknown[] | ReadonlyMap<unknown, unknown>>] extends [never]
    ? Respelt<Key>
    : Key

/** Digits that no number holds are a key as a string, and in a Map also as a bigint. */
type IntegerKey<A, Digits extends string> =
  number extends ToNumber<Digits>
    ? number extends KeyOf<A>
      ? number
      : bigint extends KeyOf<A>
        ? bigint
        : Digits
    : RecordKey<A, ToNumber<Digits>>

type MemberWith<Among, Value> = Among extends string ? (`${Among}` extends Value ? Among : never) : never

type Matched<A, Key extends string, Value, Text extends string, Holes> = Inside<
  A,
  Text,
  IsDynamic<A> extends true
    ? Reached<A, Optional, [Some<A>], Holes>
    : [A extends PersistentList ? AsBuiltIn<A> : A] extends [readonly (infer Element)[]]
      ? Key extends TagKeyOf<Element>
        ? [Value] extends [TagOf<Element, Key>]
          ? Reached<Having<Element, Key, Value>, Optional, [Some<Having<Element, Key, Value>>], Holes>
          : PathError<`${Text} has the wrong value`, TagOf<Element, Key>>
        : PathError<`${Text} names no field`, Spelt<TagKeyOf<Element>>>
      : PathError<`${Text} needs an array`>
>

/** The members of a union that may have that value in that field. */
type Having<Element, Key, Value> = Element extends Primitive
  ? never
  : Key extends keyof Element
    ? [Value & Element[Key]] extends [never]
      ? never
      : Element
    : never

/** `Result`, if a step can go into an `A`. */
type Inside<A, Step extends string, Result> =
  IsObject<A> extends true
    ? Result
    : IsDynamic<A> extends true
      ? Result
      : unknown extends A
        ? PathError<`${Step} meets unknown: narrow it with when(), or pass an array of keys`>
        : IsObject<NonNullable<A>> extends true
          ? PathError<`${Step} may meet null or undefined: put ? before it`>
          : PathError<`${Step} needs an object, but may meet ${NameOf<A>}`>

type NameOf<A> = [Extract<A, string>] extends [never]
  ? [Extract<A, number>] extends [never]
    ? [Extract<A, Primitive>] extends [never]
      ? 'anything'
      : 'a primitive'
    : 'a number'
  : 'a string'

type Prop<A, Name extends string, Holes> = (
  Name extends keyof A ? Name : Name extends `${infer Index extends number}` ? Index : Meant<keyof A, Name>
) extends infer Key extends keyof A
  ? Reached<A[Key], 'part', [Field<A, Key>], Holes>
  : Name extends TagKeyOf<A>
    ? PathError<
        `.${Name} is no field of some variants: choose one first, with .as(key='tag')`,
        Spelt<keyof A>
      >
    : [A] extends [readonly unknown[]]
      ? PathError<`.${Name} is no field of an array: put * or [0] before it`, '*' | '[0]' | 'length'>
      : PathError<`.${Name} is no field`, Spelt<keyof A>>

type Keyed<A, Key, Text extends string, Holes> = Inside<
  A,
  Text,
  [Key] extends [KeyOf<A>]
    ? Reached<ValueAt<A, Key>, Optional, [At<Key>], Holes>
    : PathError<`${Text} is the wrong key`, KeyOf<A>>
>

type Indexed<A, Holes> = true extends IsDynamic<A> | ([A] extends [Searchable] ? true : false)
  ? Reached<ElementOf<A>, Many, [Some<ElementOf<A>>], Holes>
  : PathError<'a list of indices needs an array'>

type Tagged<A, Key extends string, Tag extends Literal, Holes> =
  Key extends TagKeyOf<A>
    ? Meant<TagOf<A, Key>, Tag> extends infer Member extends TagOf<A, Key>
      ? Reached<VariantOf<A, Key, Member>, 'may-miss', [Variant<Key, Member>], Holes>
      : PathError<`.as(${Key}=${Tag}) names no variant`, TagOf<A, Key>>
    : PathError<`.as(${Key}=${Tag}) names no field`, Spelt<TagKeyOf<A>>>

type Composed<A, Traits, Hole, Holes> = [Hole] extends [Optic<A, infer B, infer More, infer Way>]
  ? unknown extends Composable<Traits, More>
    ? Reached<B, More, Way, Holes>
    : PathError<'.<$> joins a read-only optic and a write-only one'>
  : PathError<'.<$> needs an optic on the focus so far', A>

type Grouped<A, Members, Foci extends unknown[], Holes> = Members extends [infer Member, ...infer Rest]
  ? Follow<Reached<A, never, [], Holes>, Member> extends infer Result
    ? Result extends Reached<infer B, infer Traits, unknown, infer Left>
      ? [Traits] extends ['part']
        ? Grouped<A, Rest, [...Foci, B], Left>
        : PathError<'a group takes only lenses: no [ ], *, ? or .as( )'>
      : Result
    : never
  : Reached<Foci, 'part', [Custom], Holes>
