import { type Code, type Helper, js } from '@refracto/codegen'
import { closeUp, isDirect, isObject, isPlainArray, slotIn, without } from '@refracto/core'
import type { Scope } from './scope.js'

/** What all generated code may name. Until it is optimised, a variable is much cheaper than a global's field. */
export const BUILT_INS = {
  prototypeOf: Object.getPrototypeOf,
  plainPrototype: Object.prototype,
  iterator: Symbol.iterator,
  isPlainArray,
}

const OUTSIDE = { closeUp, isArray: Array.isArray, isDirect, isObject, slotIn, without }

export function helperIn(scope: Scope, name: Helper): Code {
  return name === 'isPlainArray' ? js`isPlainArray` : scope.outside(name, OUTSIDE[name])
}

/** Core's `isPlain`, written out. In line, and once a field has been read, the optimiser knows the shape, and it costs nothing. */
export function isPlain(value: Code, read?: Code): Code {
  const test = js`prototypeOf(${value}) === plainPrototype && !${value}[iterator]`
  return js`${value} != null && ${read ? js`(${read}, ${test})` : test}`
}
