import { type Code, ifElse, js, statements } from '../code.js'
import type { Emitter } from '../position.js'

export const entry: Emitter = (position) => {
  const { scope, value } = position
  const { deletes } = position.step
  const key = position.parameter('key')
  const old = scope.name('old')
  function write(part: Code): Code {
    const remove = js`${value} = ${position.helper('without')}(${value}, ${key})`
    if (deletes) return remove
    return ifElse(js`${part} === undefined`, remove, statements(position.takeCopy(), position.put(key, part)))
  }
  const isRecord = js`${position.isPlain()} && ${position.helper('isDirect')}(${key})`
  return position.inLineIf(
    // Removing an entry that is absent changes nothing.
    deletes ? js`${isRecord} && ${key} in ${value}` : isRecord,
    js`let ${old} = ${value}[${key}]`,
    position.descend(old, write),
  )
}
