import { type Code, js, statements } from '../code.js'
import type { Emitter } from '../position.js'

/** A template does not say whether the key is an index, so the code is ready for arrays and for records. */
export const at: Emitter = (position) => {
  const { scope, value } = position
  const [slot, old] = [scope.name('slot'), scope.name('old')]
  const member = js`${value}[${slot}]`
  const write = (part: Code): Code =>
    position.step.deletes
      ? js`${value} = ${position.helper('without')}(${value}, ${slot})`
      : statements(position.takeCopy(position.copyOfList(true)), js`${member} = ${part}`)
  return statements(
    js`const ${slot} = ${position.helper('slotIn')}(${value}, ${position.parameter('key')})`,
    position.inLineIf(js`${slot} !== undefined`, js`let ${old} = ${member}`, position.descend(old, write)),
  )
}
