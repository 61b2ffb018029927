import { ifThen, js, statements } from '@refracto/codegen'
import type { Emitter } from './position.js'

const guard: Emitter = (position) => {
  const { scope, value, target, miss } = position
  const focus = scope.name('focus')
  return statements(
    position.releaseValue(),
    js`const ${focus} = ${position.runningStep}.read(${value}, ${target.opticName})`,
    ifThen(js`${focus} !== ${miss}`, js`${value} = ${focus}`, position.stay()),
  )
}

const part: Emitter = (position) => {
  const { scope, value, target, miss } = position
  const old = scope.name('old')
  return statements(
    position.releaseValue(),
    js`const ${old} = ${position.runningStep}.read(${value}, ${target.opticName})`,
    ifThen(
      js`${old} !== ${miss}`,
      position.descend(old, (next) => position.writeByStep(next)),
    ),
  )
}

const parts: Emitter = (position) => position.fallBack()

/** For a step with no emitter of its own. The code calls the step, which may show its value to the user. */
export const general: Emitter = (position) => ({ guard, part, parts })[position.step.form](position)
