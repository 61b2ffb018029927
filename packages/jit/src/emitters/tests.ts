// Core's fast tests, written out: in line, each learns the shapes of its own step, and costs next to nothing.

import { type Code, js } from '../code.js'

/** `isPlain`, for a value that is known not to be missing. */
export function hasPlainPrototype(value: Code): Code {
  return js`Object.getPrototypeOf(${value}) === Object.prototype && !${value}[Symbol.iterator]`
}

export function isPlain(value: Code): Code {
  return js`${value} != null && ${hasPlainPrototype(value)}`
}

export function isPlainArray(value: Code): Code {
  return js`Array.isArray(${value}) && ${value}.constructor === Array && ${value}.slice === Array.prototype.slice && Object.getPrototypeOf(${value}) === Array.prototype`
}

/** Whether what was read from an array at an index is no element. */
export function isHole(element: Code, index: Code, array: Code): Code {
  return js`${element} === undefined && !(${index} in ${array})`
}
