// What the optics and updates on arrays have in common.

import {
  type Change,
  copiesItself,
  inClassOf,
  isSame,
  MISS,
  type Printable,
  withChanges,
  wrongShape,
} from '@refracto/core'

export type List = readonly unknown[]

export function asArray(value: unknown, step: Printable, path?: Printable): unknown[] {
  return Array.isArray(value) ? value : wrongShape('an array', value, step, path)
}

/** `list`, holding the elements and the holes of a fresh plain array. It is `list` itself if it holds those already. */
export function withElements(
  list: unknown[],
  elements: unknown[],
  step: Printable,
  path?: Printable,
): unknown {
  const differsAt = (index: number): boolean =>
    !isSame(elements[index], list[index]) || index in elements !== index in list
  const isSameLength = elements.length === list.length
  if (isSameLength && elements.findIndex((_, index) => differsAt(index)) < 0) return list
  if (!copiesItself(list)) return inClassOf(list, elements)
  const changes = [...elements.entries()].filter(([index]) => differsAt(index))
  const removals: Change[] = elements.length < list.length ? [[elements.length, MISS]] : []
  return withChanges(list, [...removals, ...changes], step, path)
}

/** Plain arrays, one after another. Unlike spread, it keeps holes. */
export const joined = (...lists: unknown[][]): unknown[] => ([] as unknown[]).concat(...lists)
