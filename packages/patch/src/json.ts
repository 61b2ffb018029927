export type Fields = Record<string, unknown>

/** One operation of RFC 6902. */
export type PatchOperation =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move' | 'copy'; readonly path: string; readonly from: string }

/** Two values at one place, still to be compared. */
export interface Comparison {
  readonly op: 'compare'
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}

/** What comparing two containers finds, in the order in which it applies. */
export type Findings = Generator<PatchOperation | Comparison>

/** An object that keeps its contents in fields, whatever its class: not an array, a Map, a Date or the like. */
export function isRecord(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Of any realm, or with no prototype. It goes by the prototype, since JSON may have a key named `constructor`. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isRecord(value)) return false
  const prototype = Reflect.getPrototypeOf(value)
  return !prototype || !Reflect.getPrototypeOf(prototype)
}

/** Equality by structure, without recursion. `same` compares what is neither an array nor a plain object. */
export function equal(
  left: unknown,
  right: unknown,
  same: (left: unknown, right: unknown) => boolean,
): boolean {
  // A pair met again is a cycle or a shared subtree, and needs no second look.
  const compared = new Map<unknown, Set<unknown>>()
  const pending: [unknown, unknown][] = [[left, right]]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair
    if (same(a, b) || compared.get(a)?.has(b)) continue
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false
      for (const [index, element] of a.entries()) pending.push([element, b[index]])
    } else if (isPlainObject(a) && isPlainObject(b)) {
      const keys = Object.keys(a)
      if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key))) return false
      for (const key of keys) pending.push([a[key], b[key]])
    } else return false
    compared.set(a, (compared.get(a) ?? new Set()).add(b))
  }
  return true
}
