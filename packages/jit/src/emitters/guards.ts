import { isObject } from '@refracto/core'
import { ifThen, js, statements } from '../code.js'
import type { Emitter } from '../position.js'

export const defined: Emitter = (position) => ifThen(js`${position.value} != null`, position.stay())

export const orElse: Emitter = (position) =>
  statements(js`${position.value} ??= ${position.given('fallback')}`, position.stay())

export const when: Emitter = (position) =>
  statements(
    position.releaseValue(),
    ifThen(js`${position.given('test')}(${position.value})`, position.stay()),
  )

export const variant: Emitter = (position) => {
  const { scope, value, step } = position
  const [key, tag] = [scope.outside('key', step.compares), position.given('tag')]
  return ifThen(
    js`${scope.outside('isObject', isObject)}(${value}) && ${value}[${key}] === ${tag}`,
    position.stay(),
  )
}
