import { sortOf } from '@refracto/core'

export const isMap = (value: object): value is Map<unknown, unknown> => sortOf(value) === 'map'
export const isSet = (value: object): value is Set<unknown> => sortOf(value) === 'set'
