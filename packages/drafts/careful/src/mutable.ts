import type { ImmutableBut } from '@refracto/kernel'

/** What a recipe cannot change, and so sees as it is. Platform objects have a tag, or take events. */
type Atomic = string | number | bigint | boolean | symbol | Date | RegExp | ((...given: never[]) => unknown)
type Platform = { readonly [Symbol.toStringTag]: string } | { dispatchEvent(event: never): boolean }

/** A draft's containers also take values that are still `readonly` inside. Those are drafted when they are read. */
interface TakesElements<Element> {
  push(...elements: Element[]): number
  unshift(...elements: Element[]): number
  splice(start: number, count: number, ...elements: Element[]): Mutable<Element>[]
}

interface TakesValues<Key, Value> {
  set(key: Key, value: Value): this
}

interface TakesMembers<Member> {
  add(member: Member): this
}

/** Whether a type has an array or a collection that is `readonly`, within a few levels. Recursive types have no last. */
type HoldsReadonly<A, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? false
  : A extends Atomic | Platform
    ? false
    : A extends readonly (infer Element)[]
      ? A extends unknown[]
        ? HoldsReadonly<Element, [...Depth, 0]>
        : true
      : A extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? true
        : A extends object
          ? HoldsReadonly<A[keyof A], [...Depth, 0]>
          : false

type Taking<Container, Content, Methods> =
  true extends HoldsReadonly<Content> ? Container & Methods : Container

/** `A` as a recipe sees it: with nothing `readonly`, at any depth. A subclass of Map or Set, or a class with private members, stays as it is. */
export type Mutable<A> = A extends Atomic
  ? A
  : A extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Value> extends A
      ? Taking<Map<Key, Mutable<Value>>, Value, TakesValues<Key, Value>>
      : A
    : A extends ReadonlySet<infer Member>
      ? Set<Member> extends A
        ? Taking<Set<Mutable<Member>>, Member, TakesMembers<Member>>
        : A
      : A extends readonly (infer Element)[]
        ? Element[] extends A
          ? Taking<Mutable<Element>[], Element, TakesElements<Element>>
          : { -readonly [Key in keyof A]: Mutable<A[Key]> }
        : A extends Platform
          ? A
          : A extends object
            ? Pick<A, keyof A> extends A
              ? { -readonly [Key in keyof A]: Mutable<A[Key]> }
              : A
            : A

/** immer's name for `Mutable`. */
export type Draft<A> = Mutable<A>

/** `A` with everything `readonly`, at any depth. */
export type Immutable<A> = ImmutableBut<A, Atomic, Platform>
