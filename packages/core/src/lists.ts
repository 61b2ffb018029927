/** Hermes has no `at`. */
export const lastOf = <Item>(list: readonly Item[]): Item | undefined =>
  list.length ? list[list.length - 1] : undefined
