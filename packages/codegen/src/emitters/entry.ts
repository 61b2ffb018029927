import { type Code, ifElse, js, statements } from '../code.js'
import type { Emitter } from '../position.js'

export const entry: Emitter = (position) => {
  const { scope, value, removes } = position
  const key = position.given('key')
  const old = scope.name('old')
  function write(part: Code): Code {
    const remove = js`${value} = ${position.helper('without')}(${value}, ${key})`
    if (removes) return remove
    return ifElse(
      js`${part} === undefined`,
      remove,
      statements(position.takeCopy(js`{ ...${value} }`), position.put(key, part)),
    )
  }
  const isRecord = js`${position.isPlain()} && ${position.helper('isDirect')}(${key})`
  return position.inLineIf(
    // Removing an entry that is absent changes nothing.
    removes ? js`${isRecord} && ${key} in ${value}` : isRecord,
    js`let ${old} = ${value}[${key}]`,
    position.descend(old, write),
  )
}
