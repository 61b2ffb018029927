import { MISS } from './data/inspect.js'
import type { GuardStep, Mapper } from './engine.js'
import { wrongKind } from './operations.js'
import type { OpticObject } from './optic.js'
import { DEFINED } from './steps/guards.js'

/** The engine goes as far as the container; the container's step deletes what passes the guards after it. */
export function remove(optic: OpticObject): Mapper {
  const { steps } = optic
  const position = steps.findLastIndex((step) => step.form !== 'guard' || step.name === 'orElse')
  const step = steps[position]
  if (!step || step.form === 'guard' || !/^(prop|at|entry|each|find|indices)$/.test(step.name)) {
    return () => wrongKind(optic, 'remove', 'at, entry, each, find or prop last')
  }
  const guards = steps.slice(position + 1) as GuardStep[]
  const doom: Mapper = (part) => (guards.some((guard) => guard.read(part, optic) === MISS) ? part : MISS)
  const removeFrom: Mapper = (container) => {
    if (step.form === 'parts') return step.map(container, doom, optic)
    const part = step.read(container, optic)
    return part !== MISS && doom(part) === MISS ? step.write(container, MISS, optic) : container
  }
  // Removing builds nothing, so a missing parent is skipped and not supplied.
  const way = steps
    .slice(0, position)
    .reduce((outer, next) => outer.extend(next.name === 'orElse' ? DEFINED : next), optic.root)
  const run = optic.shape.runner.modify({ steps: way.steps, shape: way.shape, toString: () => String(optic) })
  return (source) => run(source, removeFrom)
}
