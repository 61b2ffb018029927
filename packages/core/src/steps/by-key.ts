// What the steps that go by keys have in common.

import { type Change, withChanges } from '../data/copy.js'
import { isKey, isSame, MISS } from '../data/fields.js'
import { isCollection, isList, isRecord } from '../data/sort.js'
import { describe, wrongShape } from '../errors.js'
import type { AnyOptic, PartsStep, Step } from './step.js'

export type Visit = (part: unknown, key: unknown) => boolean
export type Replace = (part: unknown, key: unknown) => unknown

/** A record's own value at `key`, or a Map's, or MISS. */
export function lookUp(source: unknown, key: unknown, step: Step, optic: AnyOptic): unknown {
  if (isKey(key) && isRecord(source)) return Object.hasOwn(source, key) ? source[key] : MISS
  if (isCollection(source) && source.get) return source.has(key) ? source.get(key) : MISS
  return wrongShape(`${isKey(key) ? 'a container' : 'a Map'} keyed by ${describe(key)}`, source, step, optic)
}

/** The elements of an array, or of an Immutable.js List. */
export function elementsIn(source: unknown, step: Step, optic: AnyOptic): readonly unknown[] {
  if (Array.isArray(source)) return source
  return isList(source) ? [...source] : wrongShape('an array', source, step, optic)
}

/** `map` for any step whose `some` gives keys. Where `f` returns MISS, the part is deleted. */
export function mapByKey(step: PartsStep, source: unknown, f: Replace, optic: AnyOptic): unknown {
  const changes: Change[] = []
  const noteChange: Visit = (part, key) => {
    const next = f(part, key)
    if (!isSame(next, part)) changes.push([key, next])
    return false
  }
  step.some(source, noteChange, optic)
  // `some` has thrown unless the source is an object.
  return withChanges(source as object, changes, step, optic)
}
