// What each step finds in a value of a given type.

export type Primitive = string | number | boolean | bigint | symbol | null | undefined

/** A branded primitive extends `object` too, so that test alone would not do. */
export type IsObject<A> = A extends Primitive ? false : A extends object ? true : false

/** A primitive holds nothing. But `any` counts as one too, and holds `any`. */
type OnlyAny<A> = unknown extends A ? A : never

/** One of Immutable.js's collections, or its Record. Nothing generic is asked until a type has passed this. */
export interface Persistent {
  toJS(): unknown
  hashCode(): number
}

export interface PersistentList extends Persistent {
  setSize(size: number): unknown
}

/** What `find` and a list of indices go into. */
export type Searchable = readonly unknown[] | PersistentList

/** The built-in type that a persistent one is read and written as. */
export type AsBuiltIn<A> = A extends { setSize: unknown; toArray(): (infer Element)[] }
  ? Element[]
  : A extends { entries(): Iterable<readonly [infer Key, infer Value]> }
    ? ReadonlyMap<Key, Value>
    : A extends { toObject(): infer Fields }
      ? Fields
      : never

/** What `each` finds. */
export type ElementOf<A> = A extends Primitive
  ? OnlyAny<A>
  : A extends readonly (infer Element)[]
    ? Element
    : A extends ReadonlyMap<unknown, infer Value>
      ? Value
      : A extends ReadonlySet<infer Member>
        ? Member
        : A extends Persistent
          ? ElementOf<AsBuiltIn<A>>
          : Required<A>[Exclude<keyof A, symbol>]

/** The key that `each` shows its filter. */
export type ElementKeyOf<A> = A extends readonly unknown[]
  ? number
  : A extends ReadonlyMap<infer Key, unknown>
    ? Key
    : A extends ReadonlySet<infer Member>
      ? Member
      : A extends Persistent
        ? ElementKeyOf<AsBuiltIn<A>>
        : string

/** The keys that `entry` takes. */
export type EntryKeyOf<A> = A extends Primitive | readonly unknown[]
  ? never
  : A extends ReadonlyMap<infer Key, unknown>
    ? Key
    : A extends ReadonlySet<unknown>
      ? never
      : A extends Persistent
        ? EntryKeyOf<AsBuiltIn<A>>
        : keyof A | (string extends keyof A ? number : never)

/** The keys that `at` takes. */
export type KeyOf<A> = A extends readonly unknown[] | PersistentList ? number : EntryKeyOf<A>

export type AsNumber<Key> = Key extends `${infer Index extends number}` ? Index : Key

/** To a record, `200` and `'200'` are one key. To the compiler they are two. */
export type Respelt<Key> = Key extends number ? `${Key}` : AsNumber<Key>

/** What `at(key)` finds. */
export type ValueAt<A, Key> = A extends Primitive
  ? OnlyAny<A>
  : A extends readonly unknown[]
    ? Key extends number
      ? ElementAt<A, Key>
      : never
    : A extends ReadonlyMap<unknown, infer Value>
      ? Value
      : A extends Persistent
        ? ValueAt<AsBuiltIn<A>, Key>
        : Key extends keyof A
          ? Required<A>[Key]
          : ElementOf<A>

/** A tuple's element keeps its own type, counted from either end. */
type ElementAt<List extends readonly unknown[], Index extends number> = `${Index}` extends keyof List
  ? Required<List>[`${Index}` & keyof Required<List>]
  : `${Index}` extends `-${infer Back extends number}`
    ? FromEnd<List, Back, [unknown]>
    : number extends List['length']
      ? List[Index]
      : List[number]

type FromEnd<List extends readonly unknown[], Back, Count extends unknown[]> = List extends readonly [
  ...infer Before,
  infer Last,
]
  ? Count['length'] extends Back
    ? Last
    : FromEnd<Before, Back, [...Count, unknown]>
  : List[number]

/** The fields of any member of a union. */
export type TagKeyOf<A> = A extends Primitive ? never : keyof A

export type TagOf<A, Key> = A extends Primitive ? never : Key extends keyof A ? A[Key] : never

/** What `variant(key, tag)` finds. */
export type VariantOf<A, Key, Tag> = A extends Primitive
  ? never
  : Key extends keyof A
    ? [A[Key]] extends [Tag]
      ? A
      : [Tag & A[Key]] extends [never]
        ? never
        : A & { readonly [Name in Key]: Tag }
    : never

/** A type such as JSON, whose values hold more of the same: only the data can say what shape it has. */
export type IsDynamic<A> = [A, ElementOf<A>] extends [ElementOf<A>, A] ? true : false

/** Advice that a compile error shows beside the keys that `prop` takes. */
export type FieldHint<A> = unknown extends A
  ? 'the focus is unknown: give a type argument, as in optic<State>(), or narrow it with when()'
  : [Extract<A, null | undefined>] extends [never]
    ? [A] extends [readonly unknown[]]
      ? 'the focus is an array: call each(), at() or find() first'
      : never
    : 'the focus may be null or undefined: call defined() or orElse() first'
