import { ifThen, js, statements } from '@refracto/codegen'
import type { Emitter } from './position.js'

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

/** For a step with no emitter of its own. The code calls the step, which may show its value to the user. */
export const general: Emitter = (position) =>
  position.step.form === 'part' ? part(position) : position.fallBack()
