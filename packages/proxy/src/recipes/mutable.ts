type Atomic = string | number | bigint | boolean | symbol | Date | RegExp | ((...given: never[]) => unknown)

/** `A` as a recipe sees it: with nothing `readonly`, at any depth. A subclass of Map or Set, or a class with private members, stays as it is. */
export type Mutable<A> = A extends Atomic
  ? A
  : A extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Value> extends A
      ? Map<Key, Mutable<Value>>
      : A
    : A extends ReadonlySet<infer Member>
      ? Set<Member> extends A
        ? Set<Mutable<Member>>
        : A
      : A extends readonly (infer Element)[]
        ? Element[] extends A
          ? Mutable<Element>[]
          : { -readonly [Key in keyof A]: Mutable<A[Key]> }
        : A extends object
          ? Pick<A, keyof A> extends A
            ? { -readonly [Key in keyof A]: Mutable<A[Key]> }
            : A
          : A
