import { block, type Code, js, statements } from '../code.js'
import type { Emitter, Position } from '../position.js'
import { isHole, isList } from './elements.js'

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
        position.takeCopy(position.copyOfList()),
        position.step.deletes ? js`${value}.splice(${index}, 1)` : js`${value}[${index}] = ${part}`,
      )
    return position.inLineIf(
      isList(position),
      position.releaseParts(),
      js`let ${index} = 0`,
      search,
      position.onlyIf(
        js`${index} < ${value}.length`,
        js`let ${old} = ${value}[${index}]`,
        position.descend(old, write),
      ),
    )
  }

export const find: Emitter = /* @__PURE__ */ first(
  (position, element) => js`${position.parameter('test')}(${element})`,
)

/** `[key=value]`. No element has `undefined` for its value. */
export const match: Emitter = /* @__PURE__ */ first((position, element) => {
  const [key, value] = [position.keyOf(position.step.compares as PropertyKey), position.parameter('value')]
  return js`${position.helper('isObject')}(${element}) && ${element}[${key}] === ${value} && ${value} !== undefined`
})
