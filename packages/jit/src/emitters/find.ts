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

const passesTest = (position: Position, element: Code): Code => js`${position.given(js`test`)}(${element})`

export const find: Emitter = first(passesTest)

/** `[key=value]`. The comparison is in line; the step's own test has the last word on an element that passes it. */
export const match: Emitter = first(
  (position, element) =>
    js`${element}?.[${position.given(js`key`)}] === ${position.given(js`value`)} && ${passesTest(position, element)}`,
)
