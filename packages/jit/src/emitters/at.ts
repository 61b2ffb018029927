import { isDirect, isPlain, isPlainArray } from '@refracto/core'
import { type Code, js, statements } from '../code.js'
import type { Emitter } from '../position.js'
import { general } from './general.js'

/** The index or key under which a plain array or object has a part. Out of line, it keeps the generated code short. */
function slotIn(source: unknown, key: unknown): PropertyKey | undefined {
  if (!isPlainArray(source))
    return isDirect(key) && isPlain(source) && Object.hasOwn(source, key) ? key : undefined
  if (typeof key !== 'number' || (key | 0) !== key) return undefined
  const index = key < 0 ? key + source.length : key
  return index >= 0 && source[index] !== undefined ? index : undefined
}

/** A place does not say whether the key is an index, so the code is ready for arrays and for records. */
export const at: Emitter = (position) => {
  if (position.removes) return general(position)
  const { scope, value } = position
  const [slot, old] = [scope.name('slot'), scope.name('old')]
  const member = js`${value}[${slot}]`
  const write = (part: Code): Code =>
    statements(
      position.takeCopy(js`Array.isArray(${value}) ? ${value}.slice() : { ...${value} }`),
      js`${member} = ${part}`,
    )
  return statements(
    js`const ${slot} = ${scope.outside('slotIn', slotIn)}(${value}, ${position.given('key')})`,
    position.inLineIf(js`${slot} !== undefined`, js`const ${old} = ${member}`, position.descend(old, write)),
  )
}
