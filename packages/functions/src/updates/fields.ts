// What `merge` and `mergeDeep` have in common.

import { type Change, type Fields, hasField, isRecord, withChanges, wrongShape } from '@refracto/core'

export const unchanged = (source: unknown): unknown => source

export function asRecord(value: unknown, expected: string, name: string): Fields {
  return isRecord(value) ? value : wrongShape(expected, value, name)
}

export function entriesOf(fields: Fields): [PropertyKey, unknown][] {
  const given = { ...fields }
  return Reflect.ownKeys(given).map((key) => [key, given[key]])
}

export function withFields(source: Fields, entries: readonly Change[], name: string): object {
  const isNew = ([key, value]: Change): boolean =>
    !hasField(source, key as PropertyKey) || !Object.is(source[key as PropertyKey], value)
  return withChanges(source, entries.filter(isNew), name)
}
