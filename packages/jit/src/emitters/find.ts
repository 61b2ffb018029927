import { block, type Code, ifThen, js, statements } from '../code.js'
import type { Emitter } from '../position.js'
import { isHole, isPlainArray } from './tests.js'

export const find: Emitter = (position) => {
  const { scope, value } = position
  const [index, old] = [scope.name('i'), scope.name('old')]
  // The search has a loop to itself, which optimises better than one that also writes.
  const search = block(
    js`for (; ${index} < ${value}.length; ${index}++)`,
    js`const ${old} = ${value}[${index}]`,
    js`if (${isHole(old, index, value)}) continue`,
    js`if (${position.given(js`test`)}(${old})) break`,
  )
  const write = (part: Code): Code =>
    statements(
      position.takeCopy(js`${value}.slice()`),
      position.removes ? js`${value}.splice(${index}, 1)` : js`${value}[${index}] = ${part}`,
    )
  return position.inLineIf(
    position.reads ? js`Array.isArray(${value})` : isPlainArray(value),
    position.releaseParts(),
    js`let ${index} = 0`,
    search,
    ifThen(
      js`${index} < ${value}.length`,
      js`const ${old} = ${value}[${index}]`,
      position.descend(old, write),
    ),
  )
}
