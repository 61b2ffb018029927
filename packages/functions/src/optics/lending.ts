// `withDefault` lends its fallback to callbacks. A change that one makes in place belongs to the result, and the
// fallback must serve the next call as it was.

import {
  type Fields,
  hasChanged,
  holdsSame,
  type Mapper,
  plainCopyOf,
  putField,
  type Snapshot,
  snapshotOf,
  type Step,
  spreadOf,
} from '@refracto/core'

/** Puts what `from` holds, mapped, in a container of the same sort, in place of all that it held. */
function fill(container: object, from: object, f: Mapper = (part) => part): object {
  if (container instanceof Map || container instanceof Set) {
    container.clear()
    for (const [key, part] of (from as Map<unknown, unknown>).entries()) {
      if (container instanceof Map) container.set(key, f(part))
      else container.add(f(part))
    }
    return container
  }
  for (const key of Reflect.ownKeys(spreadOf(container)))
    if (!Object.hasOwn(from, key)) Reflect.deleteProperty(container, key)
  if (Array.isArray(container)) container.length = (from as unknown[]).length
  for (const key of Reflect.ownKeys(spreadOf(from)))
    putField(container as Fields, key, f((from as Fields)[key]))
  return container
}

/** `value`, with a copy of each container that `isCopied`, and of those that lead to one. */
function apartFrom(value: unknown, isCopied: (container: object) => boolean): unknown {
  const results = new Map<unknown, unknown>()
  const apart: Mapper = (part) => {
    const before = !results.has(part) && plainCopyOf(part)
    if (!before) return results.get(part) ?? part
    results.set(part, part)
    const copy = fill(plainCopyOf(before) as object, before, apart)
    if (isCopied(part as object) || !holdsSame(copy, before)) results.set(part, copy)
    return results.get(part)
  }
  return apart(value)
}

const changedIn = (snapshot: Snapshot): Snapshot =>
  new Map([...snapshot].filter(([container, copy]) => !holdsSame(container, copy)))

/** `f(fallback)`. The callback is given the very fallback, which it may know by its identity. */
export function lend(fallback: unknown, f: Mapper): unknown {
  const snapshot = snapshotOf(fallback, Infinity)
  try {
    const result = f(fallback)
    const changed = changedIn(snapshot)
    return changed.size ? apartFrom(result, (container) => changed.has(container)) : result
  } finally {
    for (const [container, copy] of changedIn(snapshot)) fill(container, copy)
  }
}

/** What an effect is given in place of a focus, and how to take its value back. */
export type Loan = readonly [copy: unknown, settle: Mapper]

/** An effect may change its focus at any later time, so where that is of a fallback, it is given a copy. */
export function lenderFor(steps: readonly Step[]): ((focus: unknown) => Loan | undefined) | undefined {
  const fallbacks = steps.flatMap((step) => ('lends' in step ? [step.lends] : []))
  if (!fallbacks.length) return undefined
  const lent = snapshotOf(fallbacks, Infinity)
  return (focus) => {
    if (!lent.has(focus as object)) return undefined
    const copy = apartFrom(focus, () => true)
    const snapshot = snapshotOf(copy, Infinity)
    return [copy, (value) => (value === copy && !hasChanged(snapshot) ? focus : value)]
  }
}
