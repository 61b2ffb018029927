// An optic makes its operations and its list of steps on first use, and keeps them, so that they keep their identity.
// Most optics are used once, for one thing, so what is kept is a list, and not a field for each.

export const KEPT: unique symbol = Symbol('kept')

export interface Kept {
  readonly name: string
  readonly value: unknown
  readonly earlier: Kept | undefined
}

export interface Keeper {
  [KEPT]: Kept | undefined
}

/** The lists of optics that a store has frozen, once there is one. */
let ofFrozen: WeakMap<Keeper, Kept> | undefined

/** What was kept under a name, and so has the type that the caller gave to `keep`. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function kept<Value>(keeper: Keeper, name: string): Value | undefined {
  const latest = keeper[KEPT]
  // With `?.`, V8 would compare a string or undefined, which takes it a call.
  if (latest !== undefined && latest.name === name) return latest.value as Value
  return latest || ofFrozen ? (search(keeper, name) as Value | undefined) : undefined
}

function search(keeper: Keeper, name: string): unknown {
  for (let link = ofFrozen?.get(keeper) ?? keeper[KEPT]; link; link = link.earlier)
    if (link.name === name) return link.value
  return undefined
}

export function keep<Value>(keeper: Keeper, name: string, value: Value): Value {
  try {
    keeper[KEPT] = { name, value, earlier: keeper[KEPT] }
  } catch {
    ofFrozen ??= new WeakMap()
    ofFrozen.set(keeper, { name, value, earlier: ofFrozen.get(keeper) ?? keeper[KEPT] })
  }
  return value
}
