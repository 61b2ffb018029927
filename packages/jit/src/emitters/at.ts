import { isDirect } from '@refracto/core'
import { type Code, ifThen, js, statements } from '../code.js'
import type { Emitter } from '../position.js'
import { general } from './general.js'
import { isPlain, isPlainArray } from './tests.js'

/** A shape does not say whether the key is an index, so the code is ready for arrays and for records. */
export const at: Emitter = (position) => {
  if (position.removes) return general(position)
  const { scope, value } = position
  const key = position.given(js`key`)
  const [inArray, slot, old] = [scope.name('inArray'), scope.name('slot'), scope.name('old')]
  const member = js`${value}[${slot}]`
  const write = (part: Code): Code =>
    statements(
      position.takeCopy(js`${inArray} ? ${value}.slice() : { ...${value} }`),
      js`${member} = ${part}`,
    )
  return statements(
    js`const ${inArray} = Number.isInteger(${key}) && ${isPlainArray(value)}`,
    js`const ${slot} = ${inArray} && ${key} < 0 ? ${key} + ${value}.length : ${key}`,
    position.inLineIf(
      js`${inArray} || ${isPlain(value)} && ${scope.outside('isDirect', isDirect)}(${key})`,
      ifThen(
        js`${inArray} ? ${slot} >= 0 && ${slot} in ${value} : Object.hasOwn(${value}, ${slot})`,
        js`const ${old} = ${member}`,
        position.descend(old, write),
      ),
    ),
  )
}
