// Optics are kept in users' state, and some stores freeze all that they can reach from there. What an optic needs to
// change later, or shares with other optics, is guarded here.

/** A value behind a function, through which no store walks. */
export type Sealed<Value> = () => Value

export const seal =
  <Value>(value: Value): Sealed<Value> =>
  () =>
    value

export const KEPT: unique symbol = /* @__PURE__ */ Symbol('kept')

/**
 * What an optic has made on first use, and keeps so that it keeps its identity: its methods, and its steps. Most
 * optics are used once, for one thing, so this is a list, and not a field for each.
 */
export interface Kept {
  readonly key: unknown
  readonly value: unknown
  readonly earlier: Kept | undefined
  /** How often it has been asked for again, if it is a method. */
  uses: number
}

export interface Keeper {
  [KEPT]?: Kept | undefined
}

/** The lists of optics that a store has frozen, once there is one. */
let ofFrozen: WeakMap<Keeper, Kept> | undefined

function search(optic: Keeper, key: unknown): Kept | undefined {
  for (let link = ofFrozen?.get(optic) ?? optic[KEPT]; link; link = link.earlier)
    if (link.key === key) return link
  return undefined
}

/** What was kept under a key, and so has the type that the caller gave to `keep`. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function kept<Value>(optic: Keeper, key: unknown): Value | undefined {
  return search(optic, key)?.value as Value | undefined
}

const USES_BEFORE_FIELD = 50

/** `kept` for a method. One that is used often becomes a hidden field, which V8 takes for a constant. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function keptMethod<Value>(optic: Keeper, name: string): Value | undefined {
  const link = optic[KEPT] || ofFrozen ? search(optic, name) : undefined
  if (link === undefined) return undefined
  // `Reflect` does not throw where the optic is frozen, and its list with it.
  if (
    link.uses < USES_BEFORE_FIELD &&
    Reflect.set(link, 'uses', link.uses + 1) &&
    link.uses === USES_BEFORE_FIELD
  )
    Reflect.defineProperty(optic, name, { value: link.value })
  return link.value as Value
}

export function keep<Value>(optic: Keeper, key: unknown, value: Value): Value {
  try {
    optic[KEPT] = { key, value, earlier: optic[KEPT], uses: 0 }
  } catch {
    ofFrozen ??= new WeakMap()
    ofFrozen.set(optic, { key, value, earlier: ofFrozen.get(optic) ?? optic[KEPT], uses: 0 })
  }
  return value
}
