// The type that some JSON values share.

import { isRecord } from '@refracto/tooling/paths/stages'
import { braces, keyLiteral } from './literals.js'

/** Beyond these, a type is more than anyone wants to paste. */
const [DEEPEST, MOST_FIELDS] = [2, 24]

/** Fields' types, by their names. */
export type FieldTypes = ReadonlyMap<string, { readonly type: string; readonly isOptional?: boolean }>

export const union = (types: readonly string[]): string =>
  !types.length || types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ')

export function arrayOf(type: string): string {
  let outermost = type.replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g, '')
  while (/{[^{}]*}/.test(outermost)) outermost = outermost.replace(/{[^{}]*}/g, '')
  return outermost.includes('|') ? `(${type})[]` : `${type}[]`
}

export function objectOf(fields: FieldTypes): string {
  const members = Array.from(
    fields,
    ([key, { type, isOptional }]) => `${keyLiteral(key)}${isOptional ? '?' : ''}: ${type}`,
  )
  return braces(members, ';')
}

export const valuesAt = (holders: readonly unknown[], key: string): unknown[] =>
  holders
    .filter(isRecord)
    .filter((holder) => Object.hasOwn(holder, key))
    .map((holder) => holder[key])

export function fieldTypes(records: readonly object[], depth = DEEPEST): FieldTypes | undefined {
  const keys = [...new Set(records.flatMap(Object.keys))]
  if (!depth || !keys.length || keys.length > MOST_FIELDS) return undefined
  return new Map(
    keys.map((key) => {
      const values = valuesAt(records, key)
      const isOptional = values.length < records.length
      // To the compiler, an object without a `toString` of its own has Object's.
      return [key, { type: isOptional && key in {} ? 'unknown' : valueType(values, depth - 1), isOptional }]
    }),
  )
}

export function valueType(values: readonly unknown[], depth = DEEPEST): string {
  const [arrays, records] = [values.filter(Array.isArray), values.filter(isRecord)]
  const types = [...new Set(values.map((value) => typeof value))].filter(
    (type) => type !== 'object',
  ) as string[]
  if (arrays.length) types.push(arrayOf(depth ? valueType(arrays.flat(), depth - 1) : 'unknown'))
  if (records.length) {
    const fields = fieldTypes(records, depth)
    types.push(fields ? objectOf(fields) : 'Record<string, unknown>')
  }
  return union(values.includes(null) ? [...types, 'null'] : types)
}
