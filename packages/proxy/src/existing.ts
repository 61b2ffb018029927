import type { Fields } from '@refracto/core'
import { isMap, isSet } from './drafts/sorts.js'

/**
 * Objects that have been part of a source. Sources share most of their objects and do not change, so each walk
 * stops at what an earlier one has seen, and costs about as much as the copies made since.
 */
const existing = new WeakSet<object>()

function contentsOf(value: object): Iterable<unknown> {
  if (ArrayBuffer.isView(value)) return []
  const fields = Array.isArray(value) ? value : Reflect.ownKeys(value).map((key) => (value as Fields)[key])
  return isMap(value) || isSet(value) ? [...value.keys(), ...value.values(), ...fields] : fields
}

/** Enters each object under `root` once, without recursion, for as long as `enter` says to. */
function walk(root: unknown, enter: (value: object) => boolean): void {
  const pending = [root]
  while (pending.length) {
    const value = pending.pop()
    if (typeof value === 'object' && value && enter(value))
      for (const inner of contentsOf(value)) pending.push(inner)
  }
}

export function noteExisting(source: unknown): void {
  walk(source, (value) => !existing.has(value) && !!existing.add(value))
}

/** Whether a recipe may change all of `root` in place: none of it, drafts aside, is frozen or part of a source. */
export function isAllNew(root: object, isDraft: (value: object) => boolean): boolean {
  const seen = new Set<object>()
  let allNew = true
  walk(root, (value) => {
    if (!allNew || seen.has(value) || isDraft(value)) return false
    seen.add(value)
    return (allNew = !existing.has(value) && !Object.isFrozen(value))
  })
  return allNew
}
