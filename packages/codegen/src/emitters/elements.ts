import { type Code, js } from '../code.js'
import type { Position } from '../position.js'

/** Any array can be read in line, but only a plain one copied. */
export function isList(position: Position): Code {
  return js`${position.helper(position.reads ? 'isArray' : 'isPlainArray')}(${position.value})`
}

/** Whether what was read from an array at an index is no element. */
export function isHole(element: Code, index: Code, array: Code): Code {
  return js`${element} === undefined && !(${index} in ${array})`
}
