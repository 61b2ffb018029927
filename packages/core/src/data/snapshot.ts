// Seeing whether plain containers have been changed in place.

import { type Fields, isSame } from './fields.js'
import { isPlain, isPlainArray, spreadOf } from './sort.js'

/** Each container, and a shallow copy of it as it was. */
export type Snapshot = ReadonlyMap<object, object>

type Builtin = Map<unknown, unknown> | Set<unknown>

const isBuiltin = (value: unknown): value is Builtin => value instanceof Map || value instanceof Set

/** A shallow copy of a plain object, array, Map or Set. Nothing else has one. */
export function plainCopyOf(value: unknown): object | undefined {
  if (isPlainArray(value)) return value.slice()
  if (isPlain(value)) return { ...value }
  if (!isBuiltin(value)) return undefined
  if (value.constructor === Map) return new Map(value)
  return value.constructor === Set ? new Set(value) : undefined
}

/** Of the containers in the first `depth` levels of a value. */
export function snapshotOf(value: unknown, depth: number): Snapshot {
  const snapshot = new Map<object, object>()
  let level = [value]
  for (let left = depth; left > 0 && level.length; left--) {
    level = level.flatMap((part) => {
      const copy = !snapshot.has(part as object) && plainCopyOf(part)
      if (!copy) return []
      snapshot.set(part as object, copy)
      if (left === 1) return []
      return isBuiltin(copy) ? [...copy.values()] : Object.values(copy)
    })
  }
  return snapshot
}

/** Whether a container holds what a copy of it does. */
export function holdsSame(container: object, copy: object): boolean {
  if (isBuiltin(copy))
    return holdsSame([...(container as Builtin).entries()].flat(), [...copy.entries()].flat())
  const fields = container as Fields
  const agreesOn = (key: PropertyKey): boolean =>
    isSame(fields[key], (copy as Fields)[key]) && Object.hasOwn(fields, key) === Object.hasOwn(copy, key)
  if (Array.isArray(copy))
    return fields['length'] === copy.length && copy.findIndex((_, index) => !agreesOn(index)) < 0
  const keys = Reflect.ownKeys(copy)
  return keys.length === Reflect.ownKeys(spreadOf(fields)).length && keys.every(agreesOn)
}

export function hasChanged(snapshot: Snapshot): boolean {
  for (const [container, copy] of snapshot) if (!holdsSame(container, copy)) return true
  return false
}
