import { isDirect } from '@refracto/core'
import { ifThen, js, statements } from '../code.js'
import type { Emitter } from '../position.js'

export const defined: Emitter = (position) => ifThen(js`${position.value} != null`, position.stay())

export const orElse: Emitter = (position) =>
  statements(js`${position.value} ??= ${position.given(js`fallback`)}`, position.stay())

export const when: Emitter = (position) =>
  statements(
    position.releaseValue(),
    ifThen(js`${position.given(js`test`)}(${position.value})`, position.stay()),
  )

export const variant: Emitter = (position) => {
  const { scope, value, miss } = position
  const [key, tag] = [position.given(js`key`), position.given(js`tag`)]
  const direct = scope.atStart('direct', js`${scope.outside('isDirect', isDirect)}(${key})`)
  const isSimple = js`${direct} && typeof ${value} === 'object' && ${value} !== null`
  return ifThen(
    js`${isSimple} ? ${value}[${key}] === ${tag} : ${position.runningStep}.read(${value}) !== ${miss}`,
    position.stay(),
  )
}
