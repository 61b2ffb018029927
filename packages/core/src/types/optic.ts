import type { Kind, Trait } from '../traits.js'
import type { Container, Tested } from './containers.js'
import type {
  ElementKeyOf,
  ElementOf,
  EntryKeyOf,
  IsObject,
  KeyOf,
  FieldHint,
  Searchable,
  TagKeyOf,
  TagOf,
  ValueAt,
  VariantOf,
} from './focus.js'
import type { Buildable, Composable, Readable, Removable, Single, Writable } from './requirements.js'
import type {
  AnyRoute,
  At,
  Custom,
  Defined,
  Each,
  Entry,
  Field,
  OrElse,
  Picked,
  Some,
  Variant,
  When,
} from './route.js'

/** A function from a value to its next version. */
export type Update<S> = (source: S) => S

/** An engine's `optic` function. `optic<S>()` focuses on the whole of an `S`; steps go on from there. */
export type OpticFunction = <S>() => Optic<S, S, never, []>

/** Mapping a primitive's keys gives that primitive, and mapping a type parameter's gives an object. */
interface HasFields {
  readonly '~types': { readonly fields: object | null | undefined }
}

/**
 * Names a place, or many, of type `A` inside an `S`. Steps make a longer optic; operations read and write there.
 * `Traits` decides which operations compile, and `Route` lets `transform` work out a new source type.
 */
export interface Optic<
  in out S,
  in out A,
  out Traits extends Trait = Trait,
  // Spelt out, since users' declaration files cannot name the alias.
  out Route extends AnyRoute = readonly unknown[],
> {
  /** For the compiler only: there is no such property at run time. */
  readonly '~types': {
    readonly source: S
    readonly focus: A
    readonly isObject: IsObject<A>
    readonly fields: { [Key in keyof A]: unknown }
    readonly traits: Traits
    readonly route: Route
  }

  /** The name of this optic's kind. */
  readonly kind: Kind

  /** The name of the engine that runs it. */
  readonly engine: string

  /**
   * A field, or a tuple's element. An absent field reads `undefined`.
   * @example optic<Game>().prop('level')
   */
  prop<Key extends keyof A>(
    this: HasFields,
    key: Key | FieldHint<A>,
  ): Optic<S, A[Key], Traits | 'part', [...Route, Field<A, Key>]>

  /**
   * An array's index (negative counts from the end), a record's own key or a Map's key. If it is absent there is
   * no focus, and a write changes nothing.
   * @example optic<string[]>().at(-1)
   */
  at<const Key extends KeyOf<A>>(
    this: Container<A, object>,
    key: Key,
  ): Optic<S, ValueAt<A, Key>, Traits | 'part' | 'may-miss', [...Route, At<Key>]>

  /**
   * A record's own key or a Map's key, `undefined` if absent. A write inserts; writing `undefined` deletes.
   * @example optic<Record<string, number>>().entry('ACME')
   */
  entry<const Key extends EntryKeyOf<A>>(
    this: Container<A, object>,
    key: Key,
  ): Optic<S, ValueAt<A, Key> | undefined, Traits | 'part', [...Route, Entry]>

  /**
   * An array's elements, a Map's values, a Set's members, or another object's own enumerable values.
   * @example optic<number[]>().each()
   */
  each(
    this: Container<A, object>,
  ): Optic<S, ElementOf<A>, Traits | 'part' | 'may-miss' | 'many', [...Route, Each]>
  /** Those that a type guard accepts. */
  each<B extends ElementOf<A>>(
    this: Container<A, object>,
    keep: (value: ElementOf<A>, key: ElementKeyOf<A>) => value is B,
  ): Optic<S, B, Traits | 'part' | 'may-miss' | 'many', [...Route, Some<B>]>
  /** Those that `keep(value, key)` accepts. */
  each(
    this: Container<A, object>,
    keep: (value: ElementOf<A>, key: ElementKeyOf<A>) => unknown,
  ): Optic<S, ElementOf<A>, Traits | 'part' | 'may-miss' | 'many', [...Route, Some<ElementOf<A>>]>

  /** An array's first element that a type guard accepts. */
  find<B extends ElementOf<A>>(
    this: Container<A, Searchable>,
    test: (element: Tested<A>) => element is B,
  ): Optic<S, B, Traits | 'part' | 'may-miss', [...Route, Some<B>]>
  /**
   * An array's first match.
   * @example optic<Todo[]>().find((todo) => todo.id === id)
   */
  find(
    this: Container<A, Searchable>,
    test: (element: ElementOf<A>) => unknown,
  ): Optic<S, ElementOf<A>, Traits | 'part' | 'may-miss', [...Route, Some<ElementOf<A>>]>

  /**
   * Anything but `null` and `undefined`.
   * @example optic<Enemy>().prop('target').defined().prop('name')
   */
  defined(): Optic<S, NonNullable<A>, Traits | 'may-miss', [...Route, Defined]>

  /**
   * The value, or `fallback` in place of `null` and `undefined`. A write stores the result, so that missing
   * parents get built.
   * @example optic<Config>().prop('server').orElse({ port: 80 }).prop('port')
   */
  orElse(fallback: NonNullable<A>): Optic<S, NonNullable<A>, Traits | 'part', [...Route, OrElse]>

  /** The value, narrowed, if a type guard accepts it. */
  when<B extends A>(
    test: (value: A) => value is B,
  ): Optic<S, B, Traits | 'part' | 'may-miss', [...Route, When<B>]>
  /**
   * The value, if it passes.
   * @example optic<number[]>().each().when((n) => n < 0)
   */
  when(test: (value: A) => unknown): Optic<S, A, Traits | 'part' | 'may-miss', [...Route, When<A>]>

  /**
   * The members of a discriminated union that have one of the tags. Anything else misses, `null` too.
   * @example optic<Shape>().variant('kind', 'circle').prop('radius')
   */
  variant<Key extends TagKeyOf<A>, const Tag extends TagOf<A, Key>>(
    key: Key,
    tag: Tag,
    ...otherTags: Tag[]
  ): Optic<S, VariantOf<A, Key, Tag>, Traits | 'may-miss', [...Route, Variant<Key, Tag>]>

  /**
   * An object of those of the keys that are present. A picked key missing from what is written is deleted.
   * @example optic<Player>().pick('x', 'y')
   */
  pick<Key extends keyof A>(
    this: HasFields,
    ...keys: Key[]
  ): Optic<S, Pick<A, Key>, Traits | 'part', [...Route, Picked<Key>]>

  /**
   * Goes on through another optic, of any engine. This one's engine runs the whole.
   * @example player.compose(optic<Player>().prop('health'))
   */
  compose<B, InnerTraits extends Trait, InnerRoute extends AnyRoute>(
    inner: Optic<A, B, InnerTraits, InnerRoute> & Composable<Traits, InnerTraits>,
  ): Optic<S, B, Traits | InnerTraits, [...Route, ...InnerRoute]>

  /**
   * The same information in another form. Like all the steps below, it takes a label for printing.
   * @example optic<string>().iso((text) => text.split(','), (parts) => parts.join(','))
   */
  iso<B>(to: (value: A) => B, from: (value: B) => A, label?: string): Optic<S, B, Traits, [...Route, Custom]>

  /**
   * One part, by a pair of functions.
   * @example optic<Date>().lens((date) => date.getTime(), (_, time) => new Date(time))
   */
  lens<B>(
    get: (source: A) => B,
    set: (source: A, value: B) => A,
    label?: string,
  ): Optic<S, B, Traits | 'part', [...Route, Custom]>

  /**
   * One case of the value. `match` returns `undefined` to miss, so for a case that may hold that, use `variant` or `when`.
   * @example optic<string>().prism((text) => (/^[1-9]\d*$/.test(text) ? BigInt(text) : undefined), String)
   */
  prism<B>(
    match: (source: A) => B | undefined,
    build: (value: B) => A,
    label?: string,
  ): Optic<S, B, Traits | 'may-miss', [...Route, Custom]>

  /**
   * A part that may be missing. `match` returns `undefined` to miss.
   * @example optic<string>().optional((text) => text[0], (text, first) => first + text.slice(1))
   */
  optional<B>(
    match: (source: A) => B | undefined,
    set: (source: A, value: B) => A,
    label?: string,
  ): Optic<S, B, Traits | 'part' | 'may-miss', [...Route, Custom]>

  /**
   * Any number of parts. `rebuild` gets as many values as `collect` gave.
   * @example optic<string>().traversal((text) => text.split(' '), (_, words) => words.join(' '))
   */
  traversal<B>(
    collect: (source: A) => Iterable<B>,
    rebuild: (source: A, values: B[]) => A,
    label?: string,
  ): Optic<S, B, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom]>

  /**
   * A computed value, read only.
   * @example optic<string>().getter((text) => text.length)
   */
  getter<B>(
    get: ((source: A) => B) & Composable<Traits, 'read-only'>,
    label?: string,
  ): Optic<S, B, Traits | 'part' | 'read-only', [...Route, Custom]>

  /**
   * Any number of computed values, read only. A generator is stopped as soon as the answer is known.
   * @example optic<Scores>().fold(Object.keys)
   */
  fold<B>(
    collect: ((source: A) => Iterable<B>) & Composable<Traits, 'read-only'>,
    label?: string,
  ): Optic<S, B, Traits | 'part' | 'may-miss' | 'many' | 'read-only', [...Route, Custom]>

  /**
   * Parts that can be changed but not read. `modify` must call `f` before it returns.
   * @example optic<string>().setter<string>((text, f) => text.replace(/\d+/g, f))
   */
  setter<B>(
    modify: ((source: A, f: (value: B) => B) => A) & Composable<Traits, 'write-only'>,
    label?: string,
  ): Optic<S, B, Traits | 'part' | 'may-miss' | 'many' | 'write-only', [...Route, Custom]>

  /** The focus, where there is exactly one. */
  readonly get: (source: S & Single<Traits>) => A

  /** The first focus, or `undefined`. It looks no further. */
  readonly preview: (source: S & Readable<Traits>) => A | undefined

  /** Whether there is a focus. It stops at the first. */
  readonly matches: (source: S & Readable<Traits>) => boolean

  /** All foci, in order. */
  readonly collect: (source: S & Readable<Traits>) => A[]

  /** Folds the foci, in order. */
  readonly reduce: <Result>(
    source: S & Readable<Traits>,
    f: (result: Result, focus: A) => Result,
    initial: Result,
  ) => Result

  /** Replaces every focus. Given only the value, it returns an update. */
  readonly set: {
    /** An update that replaces every focus. */
    (value: A & Writable<Traits>): Update<S>
    /** Replaces every focus, and returns the new source. */
    (source: S & Writable<Traits>, value: A): S
  }

  /** Applies `f` to every focus, in order. Given only `f`, it returns an update. */
  readonly modify: {
    /** An update that applies `f` to every focus, in order. */
    (f: ((focus: A) => A) & Writable<Traits>): Update<S>
    /** Applies `f` to every focus, in order, and returns the new source. */
    (source: S & Writable<Traits>, f: (focus: A) => A): S
  }

  /**
   * The source without the foci; arrays close up. The optic must end in `at`, `entry`, `each`, `find` or an
   * optional `prop`, followed by nothing but `when`, `variant` and `defined`.
   */
  readonly remove: (source: S & Writable<Traits> & Removable<Route>) => S

  /** A source made from a focus alone, through an iso or a prism. */
  readonly build: (value: A & Buildable<Traits>) => S

  /** The path, such as `level.player.health`. A step that has no syntax prints as `.<label>`. */
  toString(): string
}
