/** `T` with everything `readonly`, at any depth, but for what is `Atomic`, and `Opaque` other than a Map or a Set. */
export type ImmutableBut<T, Atomic, Opaque> = T extends Atomic
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<ImmutableBut<Key, Atomic, Opaque>, ImmutableBut<Value, Atomic, Opaque>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<ImmutableBut<Member, Atomic, Opaque>>
      : T extends Opaque
        ? T
        : T extends object
          ? { readonly [Key in keyof T]: ImmutableBut<T[Key], Atomic, Opaque> }
          : T
