// Code that chains and recipes both need.

import { type Code, identifier, js } from '@refracto/codegen'
import type { Output } from './output.js'

/** Whether it is only a name or a number. */
export const isAtom = (code: Code): boolean => /^[\w$]+$/.test(String(code))

/** The opposite of a test, as one would write it. */
export function not(test: Code): Code {
  const text = String(test)
  if (/^[\w$]+(\([^()]*\))?$/.test(text)) return js`!${test}`
  const present = identifier(/^([\w$]+) !== undefined && \1 !== null$/.exec(text)?.[1])
  if (present) return js`${present} == null`
  const [, left, operator, right] = /^([\w$]+) (!==|!=|<) ([\w$]+)(?:\.length)?$/.exec(text) ?? []
  const [one, other] = [identifier(left), identifier(right)]
  if (!one || !other || text.endsWith('.length') !== (operator === '<')) return js`!(${test})`
  if (operator === '<') return js`${one} >= ${other}.length`
  return operator === '!==' ? js`${one} === ${other}` : js`${one} == ${other}`
}

/**
 * Once any field has been read, the optimiser knows the object's shape, and `isPlain` costs nothing. This one runs no getter of
 * the user's. After `?.` V8 forgets the shape, and a write takes twice as long.
 */
export function isNotPlain(value: Code, output: Output): Code {
  return js`!${value} || !${value}.constructor || !${output.import('isPlain')}(${value})`
}
