import { type Fields, inClassOf, isKey, isPlain, isPlainArray } from '@refracto/core'
import { isMap, isSet } from './sorts.js'

export function shallowCopy<Source extends object>(source: Source): Source {
  if (isPlain(source)) return { ...source }
  // Each branch makes a container of the source's own class.
  if (isPlainArray(source)) return source.slice() as Source
  if (Array.isArray(source)) return inClassOf(source, ([] as unknown[]).concat(source)) as Source
  return inClassOf(source, isMap(source) ? new Map(source) : isSet(source) ? new Set(source) : {}) as Source
}

/** Keys and values, alternating. An array's holes have no key. */
function contents(container: object): unknown[] {
  if (isMap(container) || isSet(container)) return [...container.entries()].flat()
  return Reflect.ownKeys(container).flatMap((key) => [key, (container as Fields)[key]])
}

/** Whether two containers hold the same things in the same order. `suspect` is a key to try first. */
export function sameEntries(left: object, right: object, suspect?: unknown): boolean {
  if (isKey(suspect) && !Object.is((left as Fields)[suspect], (right as Fields)[suspect])) return false
  if (Array.isArray(left) && Array.isArray(right)) {
    const sameAt = (element: unknown, index: number): boolean =>
      Object.is(element, right[index]) && index in left === index in right
    return left.length === right.length && left.findIndex((element, index) => !sameAt(element, index)) < 0
  }
  if (
    isMap(left) &&
    isMap(right) &&
    (left.size !== right.size || !Object.is(left.get(suspect), right.get(suspect)))
  ) {
    return false
  }
  const [before, after] = [contents(left), contents(right)]
  return before.length === after.length && before.every((item, index) => Object.is(item, after[index]))
}
