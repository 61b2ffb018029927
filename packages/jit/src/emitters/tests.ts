// Core's fast tests. That for a plain object is written out: in line, it knows its step's shapes, and costs next to
// nothing.

import { isPlainArray as isPlainArrayValue } from '@refracto/core'
import { type Code, js } from '../code.js'

/** What all generated code may name. Until it is optimised, a variable is much cheaper than a global's field. */
export const BUILT_INS = {
  prototypeOf: Object.getPrototypeOf,
  plainPrototype: Object.prototype,
  iterator: Symbol.iterator,
  isPlainArray: isPlainArrayValue,
}

/** `isPlain`, for a value that is known not to be missing. */
export function hasPlainPrototype(value: Code): Code {
  return js`prototypeOf(${value}) === plainPrototype && !${value}[iterator]`
}

export function isPlain(value: Code): Code {
  return js`${value} != null && ${hasPlainPrototype(value)}`
}

export function isPlainArray(value: Code): Code {
  return js`isPlainArray(${value})`
}

/** Whether what was read from an array at an index is no element. */
export function isHole(element: Code, index: Code, array: Code): Code {
  return js`${element} === undefined && !(${index} in ${array})`
}
