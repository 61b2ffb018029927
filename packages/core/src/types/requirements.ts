import type { Trait } from '../traits.js'
import type { IsRemovable } from './route.js'

// A requirement is `unknown` when it is met, and a `WrongKind` when not. It is intersected with a parameter,
// not put on `this`, so that detached operations are checked too.

/** The type that a compile error names when an optic's kind lacks an operation. It says what to use instead. */
export interface WrongKind<Advice extends string> {
  readonly 'wrong kind of optic': Advice
}

export type Without<Traits, Banned extends Trait, Advice extends string> = [Extract<Traits, Banned>] extends [
  never,
]
  ? unknown
  : WrongKind<Advice>

export type Readable<Traits> = Without<Traits, 'write-only', 'a setter cannot read: use set or modify'>

export type Writable<Traits> = Without<
  Traits,
  'read-only',
  'this optic only reads: use get, preview or collect'
>

export type Single<Traits> = Readable<Traits> &
  Without<Traits, 'may-miss', 'get needs exactly one focus: use preview or collect'>

export type Buildable<Traits> = Without<Traits, 'part', 'only an iso or a prism can build: use set'>

export type Removable<Route> =
  IsRemovable<Route> extends false
    ? WrongKind<'to remove, end the optic with at, entry, each, find or an optional prop'>
    : unknown

export type Composable<Outer, Inner> = [Extract<Inner, 'read-only'>] extends [never]
  ? [Extract<Inner, 'write-only'>] extends [never]
    ? unknown
    : Without<Outer, 'read-only', 'a read-only optic cannot go on through a write-only one'>
  : Without<Outer, 'write-only', 'a write-only optic cannot go on through a read-only one'>
