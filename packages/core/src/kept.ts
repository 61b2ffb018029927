// An optic makes its operations and its list of steps on first use, and keeps them, so that they keep their identity.
// Most optics are used once, for one thing, so what is kept is a list, and not a field for each.

export const KEPT: unique symbol = Symbol('kept')

export interface Kept {
  readonly name: string
  readonly value: unknown
  readonly earlier: Kept | undefined
  /** How often it has been asked for again, if it is an operation. */
  uses: number
}

export interface Keeper {
  [KEPT]: Kept | undefined
}

/** The lists of optics that a store has frozen, once there is one. */
let ofFrozen: WeakMap<Keeper, Kept> | undefined

function search(keeper: Keeper, name: string): Kept | undefined {
  for (let link = ofFrozen?.get(keeper) ?? keeper[KEPT]; link; link = link.earlier)
    if (link.name === name) return link
  return undefined
}

/** What was kept under a name, and so has the type that the caller gave to `keep`. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function kept<Value>(keeper: Keeper, name: string): Value | undefined {
  return search(keeper, name)?.value as Value | undefined
}

const USES_BEFORE_FIELD = 50

/** The same for an operation. One that is used often becomes a hidden field, which V8 takes for a constant. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function keptOperation<Value>(keeper: Keeper, name: string): Value | undefined {
  const link = keeper[KEPT] || ofFrozen ? search(keeper, name) : undefined
  if (link === undefined) return undefined
  // A store may have frozen the optic, and its list with it.
  if (
    link.uses < USES_BEFORE_FIELD &&
    Reflect.set(link, 'uses', link.uses + 1) &&
    link.uses === USES_BEFORE_FIELD
  )
    Reflect.defineProperty(keeper, name, { value: link.value })
  return link.value as Value
}

export function keep<Value>(keeper: Keeper, name: string, value: Value): Value {
  try {
    keeper[KEPT] = { name, value, earlier: keeper[KEPT], uses: 0 }
  } catch {
    ofFrozen ??= new WeakMap()
    ofFrozen.set(keeper, { name, value, earlier: ofFrozen.get(keeper) ?? keeper[KEPT], uses: 0 })
  }
  return value
}
