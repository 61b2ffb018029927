import { isObject } from '@refracto/core'
import { block, type Code, ifThen, js, statements } from '../code.js'
import type { Emitter, Position } from '../position.js'
import { isHole, isPlainArray } from './tests.js'

/** A step to an array's first element that passes a test, which `passes` writes. */
const first =
  (passes: (position: Position, element: Code) => Code): Emitter =>
  (position) => {
    const { scope, value } = position
    const [index, old] = [scope.name('i'), scope.name('old')]
    // The search has a loop to itself, which optimises better than one that also writes.
    const search = block(
      js`for (; ${index} < ${value}.length; ${index}++)`,
      js`const ${old} = ${value}[${index}]`,
      js`if (${isHole(old, index, value)}) continue`,
      js`if (${passes(position, old)}) break`,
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

export const find: Emitter = first((position, element) => js`${position.given('test')}(${element})`)

/** `[key=value]`. No element has `undefined` for its value. */
export const match: Emitter = first((position, element) => {
  const { scope, step } = position
  const [key, value] = [scope.outside('key', step.compares), position.given('value')]
  return js`${scope.outside('isObject', isObject)}(${element}) && ${element}[${key}] === ${value} && ${value} !== undefined`
})
