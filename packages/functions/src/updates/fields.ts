// What `merge` and `mergeDeep` have in common.

import {
  type Change,
  type Fields,
  hasField,
  isCollection,
  isPersistent,
  isRecord,
  stepError,
  withChanges,
  wrongShape,
  spreadOf,
} from '@refracto/core'
import { refuseSource } from './arguments.js'

export const unchanged = (source: unknown): unknown => source

/** An Immutable.js Record has fields too. Of the persistent collections, only it lacks `forEach`. */
export const isPersistentRecord = (value: unknown): boolean =>
  isCollection(value) && isPersistent(value) && !('forEach' in value)

export function asRecord(value: unknown, name: string): Fields {
  return isRecord(value) || isPersistentRecord(value)
    ? (value as Fields)
    : wrongShape('an object', value, name)
}

/** The fields, if there are any. As a callback, such as `map`'s, a merge is given `more`, but never just an object. */
export function givenFields(name: string, fields: unknown, more: readonly unknown[]): Fields | undefined {
  if (more.length === 1 && isRecord(more[0])) refuseSource(name, 'fields')
  const isUpdate = typeof fields === 'function' && !Object.keys(fields).length
  if (fields === undefined || (isRecord(fields) && !isUpdate)) return fields
  const advice =
    fields === null ? `To change nothing, give undefined: ${name}(fields ?? undefined).` : undefined
  return stepError('wrong-shape', 'an object of fields', fields, name, undefined, advice)
}

export function entriesOf(fields: Fields): [PropertyKey, unknown][] {
  const given = spreadOf(fields)
  return Reflect.ownKeys(given).map((key) => [key, given[key]])
}

export function withFields(source: Fields, entries: readonly Change[], name: string): object {
  const isNew = ([key, value]: Change): boolean =>
    !hasField(source, key as PropertyKey) || !Object.is(source[key as PropertyKey], value)
  return withChanges(source, entries.filter(isNew), name)
}
