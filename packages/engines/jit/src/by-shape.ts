import { type Code, ifElse, js, putField, readField, statements } from '@refracto/codegen'
import { copyByShape } from '@refracto/core'
import type { Emitter } from './position.js'

/** Writes a field in objects of many shapes. There the test for a plain object is dear, and is left to the copier. */
export const writeByShape: Emitter = (position) => {
  const { scope, value } = position
  const field = position.step.field as PropertyKey
  const [key, old, copy] = [position.keyOf(field), scope.name('old'), scope.name('copy')]
  const write = (part: Code): Code =>
    statements(
      js`const ${copy} = ${scope.outside('copyByShape', copyByShape)}(${value}, ${key})`,
      ifElse(
        copy,
        statements(js`${value} = ${copy}`, putField(position, field, part)),
        position.writeByStep(part),
      ),
    )
  return statements(readField(position, old), position.descend(old, write))
}
