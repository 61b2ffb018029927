// The walk over the objects that one container holds.

import { isReference } from './draft.js'

/** Where a walk looks, beside an array's elements. */
export interface Reach {
  /** The entries of a Map or a Set, and nothing for any other container. */
  entriesOf(container: object): Iterable<[unknown, unknown]> | undefined
  /** The keys of its fields. */
  keysOf(container: object): readonly PropertyKey[]
  read(container: object, key: PropertyKey): unknown
  /** Whether a Map's keys count as held. */
  readonly entersKeys?: boolean
}

/** `key` is missing for what a Map or a Set holds. */
export type Visit = (held: object, key?: PropertyKey) => void

/** Shows `visit` each object that a container holds. Returns how many slots it has. */
export function forEachHeld(container: object, visit: Visit, reach: Reach): number {
  let slots = 0
  const entries = reach.entriesOf(container)
  if (entries) {
    for (const [key, value] of entries) {
      slots++
      if (reach.entersKeys && key !== value && isReference(key)) visit(key)
      if (isReference(value)) visit(value)
    }
  } else if (Array.isArray(container)) {
    for (; slots < container.length; slots++) {
      const held: unknown = container[slots]
      if (typeof held === 'object' && held) visit(held, slots)
    }
  }
  const keys = reach.keysOf(container)
  for (let index = 0; index < keys.length; index++) {
    const held = reach.read(container, keys[index] as PropertyKey)
    if (typeof held === 'object' && held) visit(held, keys[index])
  }
  return slots + keys.length
}

/** Replaces the objects that a container holds, in place. Returns whether its fields all allowed that. */
export function replaceHeld(container: object, replace: (held: object) => unknown, reach: Reach): boolean {
  const isOpen = Array.isArray(container) && Object.isExtensible(container)
  let isDone = true
  const visit: Visit = (held, key) => {
    const value = key === undefined ? held : replace(held)
    if (value === held) return
    // Defining takes many times as long as assigning, but runs no setter, and does not throw.
    if (typeof key === 'number' && isOpen) (container as unknown[])[key] = value
    else isDone = Reflect.defineProperty(container, key as PropertyKey, { value }) && isDone
  }
  forEachHeld(container, visit, reach)
  const before = [...(reach.entriesOf(container) ?? [])]
  const isMap = 'get' in container
  const replaced = (value: unknown): unknown => (isReference(value) ? replace(value) : value)
  const after = before.map(([key, value]) => [
    !isMap || reach.entersKeys ? replaced(key) : key,
    isMap ? replaced(value) : value,
  ])
  if (after.some((entry, index) => entry.some((part, side) => !Object.is(part, before[index]?.[side])))) {
    // A key cannot be replaced where it stands, so all go out and come back in order, past any subclass.
    const { clear, set, add } = (isMap ? Map : Set).prototype as unknown as Record<string, Function>
    clear?.call(container)
    for (const entry of after) (set ?? add)?.apply(container, entry)
  }
  return isDone
}
