import { copyByShape, isOnPrimitives, putField, suitsSpread } from '@refracto/core'
import { type Code, identifier, ifElse, js, statements } from '../code.js'
import type { Emitter, Position } from '../position.js'
import { general } from './general.js'
import { hasPlainPrototype } from './tests.js'

/** The code's names for one field. */
interface Field {
  readonly key: Code
  /** The field of the position's value. */
  readonly member: Code
  /** A variable for what it held. */
  readonly old: Code
  readonly put: (part: Code) => Code
}

/** Any object that defines the field gives it, so only `undefined` needs a word with the step. */
function readFromAny(position: Position, { member, old }: Field): Code {
  const { value, target, place } = position
  const isReadable = isOnPrimitives(place.field as PropertyKey)
    ? js`typeof ${value} === 'object'`
    : js`${value} !== undefined`
  return statements(
    js`let ${old} = ${isReadable} && ${value} !== null ? ${member} : undefined`,
    js`if (${old} === undefined) ${old} = ${position.runningStep}.read(${value}, ${target.chainName})`,
  )
}

/** Once the field has been read, the optimiser knows the object's shape, and the test costs nothing. */
function writeBySpread(position: Position, { member, old, put }: Field): Code {
  const { value } = position
  return statements(
    js`let ${old}`,
    position.inLineIf(
      js`${value} != null && (${old} = ${member}, ${hasPlainPrototype(value)})`,
      position.descend(old, (part) => statements(position.takeCopy(js`{ ...${value} }`), put(part))),
    ),
  )
}

/** Among many shapes the test for a plain object is dear, and is left to the copier. */
function writeByShape(position: Position, field: Field): Code {
  const { scope, value } = position
  const copy = scope.name('copy')
  const write = (part: Code): Code =>
    statements(
      js`const ${copy} = ${scope.outside('copyByShape', copyByShape)}(${value}, ${field.key})`,
      ifElse(copy, statements(js`${value} = ${copy}`, field.put(part)), position.writeByStep(part)),
    )
  return statements(readFromAny(position, field), position.descend(field.old, write))
}

export const prop: Emitter = (position) => {
  const { scope, value } = position
  const { field: given, shapes } = position.place
  // A number is most likely a tuple's index, and the step knows arrays.
  if (given === undefined || typeof given === 'number' || position.removes) return general(position)
  const name = identifier(given)
  const key = scope.outside('key', given)
  const member = name ? js`${value}.${name}` : js`${value}[${key}]`
  const put = (part: Code): Code =>
    name ? js`${member} = ${part}` : js`${scope.outside('put', putField)}(${value}, ${key}, ${part})`
  const field = { key, member, old: scope.name('old'), put }
  if (position.reads) return statements(readFromAny(position, field), position.descend(field.old))
  // A batch gains more by copying once than by shape.
  return suitsSpread(shapes) || position.isShared
    ? writeBySpread(position, field)
    : writeByShape(position, field)
}
