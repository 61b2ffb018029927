// A route is the way that an optic takes, as a tuple of keys and of the markers below. Only the compiler sees it.

/** Any route. An alias such as `Lens` has this one: it has forgotten the way. */
export type AnyRoute = readonly unknown[]

/** In a route: `prop` of a field that may be absent. A required field is just its key. */
export interface OptionalField<Key> {
  readonly step: 'optional-field'
  readonly key: Key
}

/** In a route: `at`. */
export interface At<Key> {
  readonly step: 'at'
  readonly key: Key
}

/** In a route: `entry`. */
export interface Entry {
  readonly step: 'entry'
}

/** In a route: `each`, unfiltered. */
export interface Each {
  readonly step: 'each'
}

/** In a route: some elements, of type `Focus`, by `find`, a filtered `each` or a list of indices. */
export interface Some<Focus> {
  readonly step: 'some'
  readonly focus: Focus
}

/** In a route: `defined`. */
export interface Defined {
  readonly step: 'defined'
}

/** In a route: `orElse`. */
export interface OrElse {
  readonly step: 'orElse'
}

/** In a route: `when`, narrowing to `Focus`. */
export interface When<Focus> {
  readonly step: 'when'
  readonly focus: Focus
}

/** In a route: `variant`. */
export interface Variant<Key, Tag> {
  readonly step: 'variant'
  readonly key: Key
  readonly tag: Tag
}

/** In a route: `pick`. */
export interface Picked<Key> {
  readonly step: 'pick'
  readonly key: Key
}

/** In a route: `filter` or `slice`, whose focus is an array of `Element`. */
export interface Sublist<Element> {
  readonly step: 'sublist'
  readonly element: Element
}

/** In a route: `entries`, whose keys are of type `Key`, and can be renamed to any `NewKey`. */
export interface Entries<Key, NewKey> {
  readonly step: 'entries'
  readonly key: Key
  readonly newKey: NewKey
}

/** In a route: a step made from the user's functions, through which the type cannot change. */
export interface Custom {
  readonly step: 'custom'
}

/** How `prop(key)` on an `A` shows in a route. */
export type Field<A, Key extends keyof A> =
  Partial<Pick<A, Key>> extends Pick<A, Key> ? OptionalField<Key> : Key

/** After a step that hides an inner route, this keeps whether `remove` fits. */
export type Ending<Route, Focus> = IsRemovable<Route> extends false ? [] : [Some<Focus>]

/** Whether `remove` fits. A forgotten route gets the benefit of the doubt, and is checked at run time. */
export type IsRemovable<Route> = Route extends readonly [...infer Before, infer Last]
  ? Last extends Defined | When<unknown> | Variant<unknown, unknown>
    ? IsRemovable<Before>
    : Last extends
          | At<unknown>
          | Entry
          | Each
          | Entries<unknown, unknown>
          | Sublist<unknown>
          | Some<unknown>
          | OptionalField<unknown>
      ? true
      : false
  : Route extends readonly []
    ? false
    : true
