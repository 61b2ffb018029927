import type {
  At,
  Defined,
  Each,
  ElementKeyOf,
  ElementOf,
  Entry,
  EntryKeyOf,
  OptionalField,
  OrElse,
  Picked,
  Searchable,
  Some,
  ValueAt,
  Variant,
  VariantOf,
  When,
} from '@refracto/core'

/** The keys that lead along a route through an `S`. From a step that hides its way on, they are `unknown`. */
export type PathOf<S, Route, Keys extends unknown[] = []> = Route extends readonly []
  ? Keys
  : Route extends readonly [infer Step, ...infer Rest]
    ? Hop<S, Step> extends [infer Next, infer More extends unknown[]]
      ? PathOf<Next, Rest, [...Keys, ...More]>
      : [...Keys, ...unknown[]]
    : [...Keys, ...unknown[]]

/** Where one step leads, and the keys that it adds. */
type Hop<S, Step> = [Step] extends [PropertyKey]
  ? [S[Step & keyof S], [Step]]
  : Step extends OptionalField<infer Key>
    ? [S[Key & keyof S], [Key]]
    : Step extends At<infer Key>
      ? [ValueAt<S, Key>, [[S] extends [Searchable] ? number : Key]]
      : Step extends Entry
        ? [ElementOf<S> | undefined, [EntryKeyOf<S>]]
        : Step extends Each
          ? [ElementOf<S>, [ElementKeyOf<S>]]
          : Step extends Some<infer Focus>
            ? [Focus, [ElementKeyOf<S>]]
            : Step extends Defined | OrElse
              ? [NonNullable<S>, []]
              : Step extends When<infer Focus>
                ? [Focus, []]
                : Step extends Variant<infer Key, infer Tag>
                  ? [VariantOf<S, Key, Tag>, []]
                  : Step extends Picked<unknown>
                    ? [S, []]
                    : 'hidden'
