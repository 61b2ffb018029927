import { block, js, NOTHING, statements } from '../code.js'
import type { Emitter } from '../position.js'
import { isHole, isList } from './elements.js'

export const each: Emitter = (position) => {
  const { scope, value, step } = position
  const [list, index, old] = [scope.name('list'), scope.name('i'), scope.name('old')]
  const filter = step.parameter
    ? statements(position.releaseParts(), js`if (!${position.parameter('test')}(${old}, ${index})) continue`)
    : NOTHING
  const loop = block(
    js`for (let ${index} = 0; ${index} < ${list}.length; ${index}++)`,
    js`const ${old} = ${list}[${index}]`,
    js`if (${isHole(old, index, list)}) continue`,
    filter,
    position.descend(old, (part) =>
      statements(
        position.takeCopy(position.copyOfList(), js`${value} === ${list}`),
        js`${value}[${index}] = ${part}`,
      ),
    ),
  )
  return position.inLineIf(
    isList(position),
    js`const ${list} = ${value}`,
    position.loop?.(list, loop) ?? loop,
    position.step.deletes ? js`if (${value} !== ${list}) ${position.helper('closeUp')}(${value})` : NOTHING,
  )
}
