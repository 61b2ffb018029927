import { isKey, putField } from '@refracto/core'
import { type Code, ifElse, js, statements } from '../code.js'
import type { Emitter } from '../position.js'
import { general } from './general.js'
import { isPlain } from './tests.js'

export const entry: Emitter = (position) => {
  if (position.removes) return general(position)
  const { scope, value } = position
  const key = position.given('key')
  const old = scope.name('old')
  const write = (part: Code): Code =>
    ifElse(
      js`${part} === undefined`,
      position.writeByStep(part),
      statements(
        position.takeCopy(js`{ ...${value} }`),
        js`${scope.outside('put', putField)}(${value}, ${key}, ${part})`,
      ),
    )
  return position.inLineIf(
    js`${isPlain(value)} && ${scope.outside('isKey', isKey)}(${key})`,
    js`const ${old} = Object.hasOwn(${value}, ${key}) ? ${value}[${key}] : undefined`,
    position.descend(old, write),
  )
}
