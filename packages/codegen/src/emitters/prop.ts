import { isOnPrimitives } from '@refracto/core'
import { type Code, identifier, js, statements } from '../code.js'
import type { Emitter, Position } from '../position.js'

function memberOf(position: Position, object: Code, key: PropertyKey): Code {
  const name = identifier(key)
  return name ? js`${object}.${name}` : js`${object}[${position.keyOf(key)}]`
}

/** Sets a field of the copy. */
export function putField(position: Position, key: PropertyKey, part: Code): Code {
  const name = identifier(key)
  return name ? js`${position.value}.${name} = ${part}` : position.put(position.keyOf(key), part)
}

/** Any object that defines the field gives it, so only `undefined` needs a second look. */
export function readField(position: Position, old: Code): Code {
  const { value, step } = position
  const key = step.field as PropertyKey
  const isReadable = isOnPrimitives(key)
    ? js`typeof ${value} === 'object' && ${value} !== null`
    : js`${value} !== undefined && ${value} !== null`
  return position.read(old, isReadable, memberOf(position, value, key))
}

/** Its key is none that every object inherits. */
export const prop: Emitter = (position) => {
  const { scope, value, step } = position
  const key = step.field as PropertyKey
  const old = scope.name('old')
  if (position.reads) return statements(readField(position, old), position.descend(old))
  const member = memberOf(position, value, key)
  const write = (part: Code): Code =>
    position.step.deletes
      ? js`${value} = ${position.helper('without')}(${value}, ${position.keyOf(key)})`
      : statements(position.takeCopy(), putField(position, key, part))
  const rest = position.descend(old, write)
  // Removing a field that is absent changes nothing.
  return position.inLineIfPlain(
    old,
    member,
    position.step.deletes ? position.inLineIf(js`${old} !== undefined`, rest) : rest,
  )
}
