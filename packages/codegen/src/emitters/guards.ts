import { js, statements } from '../code.js'
import type { Emitter } from '../position.js'

export const defined: Emitter = (position) => position.onlyIf(js`${position.value} != null`, position.stay())

export const orElse: Emitter = (position) =>
  statements(js`${position.value} ??= ${position.parameter('fallback')}`, position.stay())

export const when: Emitter = (position) =>
  statements(
    position.releaseValue(),
    position.onlyIf(js`${position.parameter('test')}(${position.value})`, position.stay()),
  )

export const variant: Emitter = (position) => {
  const { value, step } = position
  const [key, tag] = [position.keyOf(step.compares as PropertyKey), position.parameter('tag')]
  return position.onlyIf(
    js`${position.helper('isObject')}(${value}) && ${value}[${key}] === ${tag}`,
    position.stay(),
  )
}
