import {
  blame,
  type Fields,
  isAccessor,
  keepsFields,
  lastOf,
  OpticError,
  readField,
  sortOf,
  type Update,
} from '@refracto/core'
import { asRecord, entriesOf, givenFields, isPersistentRecord, unchanged, withFields } from './fields.js'
import type { Deep, NoFunction, SurelyDeep, Untyped } from './merge-deep-types.js'

/** The names of an instance's methods. */
function methodsOf(instance: object): string[] {
  const prototype: object | null = Reflect.getPrototypeOf(instance)
  if (!prototype || sortOf(instance) === 'plain') return []
  return [
    ...Object.getOwnPropertyNames(prototype).filter(
      (name) => name !== 'constructor' && !isAccessor(instance, name),
    ),
    ...methodsOf(prototype),
  ]
}

/** Plain fields go into what keeps fields, unless they have all of its methods too, and so are another implementation. */
function goesInto(held: unknown, given: unknown): boolean {
  if (held === given || sortOf(given) !== 'plain') return false
  if (!keepsFields(held)) return isPersistentRecord(held)
  const methods = methodsOf(held)
  return (
    !methods.length ||
    ![...methods, ...Object.keys(held)].every((name) => Object.hasOwn(given as Fields, name))
  )
}

/** An object of the source, the fields that go into it, and how many of those have been merged in their turn. */
interface Level {
  readonly source: Fields
  readonly fields: Fields
  readonly entries: [PropertyKey, unknown][]
  next: number
}

/** It keeps its own stack, so that no depth overflows the real one. */
function mergedDeeply(source: Fields, fields: Fields): unknown {
  const levels: Level[] = [{ source, fields, entries: entriesOf(fields), next: 0 }]
  const ancestors = new Set([fields])
  let result: unknown
  for (let level = lastOf(levels); level; level = lastOf(levels)) {
    const entry = level.entries[level.next++]
    if (!entry) {
      result = withFields(level.source, level.entries, 'mergeDeep')
      ancestors.delete(level.fields)
      levels.pop()
      const outer = lastOf(levels)
      const outerEntry = outer?.entries[outer.next - 1]
      if (outerEntry) outerEntry[1] = result
      continue
    }
    const [held, given] = [readField(level.source, entry[0]), entry[1]] as [Fields, Fields]
    if (!goesInto(held, given)) continue
    if (ancestors.has(given)) throw new OpticError('limit', 'mergeDeep met a cycle.')
    ancestors.add(given)
    levels.push({ source: held, fields: given, entries: entriesOf(given), next: 0 })
  }
  return result
}

/**
 * An update that sets fields at any depth. A plain object in `fields` is merged into a plain object or an instance of
 * your class. Anything else is replaced: an array, a Date, a Map. If `fields` is `undefined`, nothing changes.
 *
 * @example settings.modify(mergeDeep({ editor: { font: { size: 14 } } }))
 */
export function mergeDeep<A extends object = never, Given = unknown>(
  fields: (NoInfer<Deep<A>> & SurelyDeep<A, Given> & NoFunction) | NoInfer<A> | Untyped<A> | undefined,
): Update<A>
export function mergeDeep(fields: unknown, ...more: unknown[]): (source: never) => unknown {
  const given = givenFields('mergeDeep', fields, more)
  if (!given) return unchanged
  return function update(source: unknown): unknown {
    try {
      return mergedDeeply(asRecord(source, 'mergeDeep'), given)
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}
