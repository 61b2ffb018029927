// Chooses the emitter for each step. Nothing that a user wrote becomes code, except a key that is an ASCII
// identifier: all else is an outside value, or is read from the running optic.

import { emitterOf, identifier, js, statements } from '@refracto/codegen'
import { lastOf, type OperationName, shapesAt, suitsSpread } from '@refracto/core'
import { writeByShape } from './by-shape.js'
import { general } from './general.js'
import { type Emitter, Position, type Target } from './position.js'

/** A write replaces the focus. A read returns anything but MISS to end the walk. */
const AT_FOCUS: Record<OperationName, Emitter> = {
  first: ({ value }) => js`return ${value}`,
  collect: ({ value, target }) => js`${target.argumentName}.values[${target.argumentName}.size++] = ${value}`,
  set: ({ value, target }) => js`${value} = ${target.argumentName}`,
  modify: (position) =>
    statements(
      position.releaseValue(),
      js`${position.value} = ${position.target.argumentName}(${position.value})`,
    ),
  remove: ({ value, miss }) => js`${value} = ${miss}`,
}

function emitterFor({ step, reads, isShared }: Position): Emitter {
  // A number is most likely a tuple's index, and the step knows arrays.
  if (typeof step.field === 'number') return general
  // A batch gains more by copying once than by shape.
  const copiesAlone = step.field !== undefined && !reads && !step.deletes && !isShared
  return copiesAlone && !suitsSpread(shapesAt(step)) ? writeByShape : (emitterOf(step) ?? general)
}

const emitOne: Emitter = (position) => {
  const { steps, operation } = position.target
  return (position.index === steps.length ? AT_FOCUS[operation.name] : emitterFor(position))(position)
}

/** The field through which a target goes on to another. Only there is one write sure to equal several. */
function sharableField({ steps }: Target, index: number): PropertyKey | undefined {
  const field = steps[index]?.field
  return identifier(field) && steps[index + 1]?.field !== undefined ? field : undefined
}

/** Statements that run the targets in turn. Neighbours that go on through the same field share the way there. */
export const emit: Emitter = ({ generator, targets, index, value, location }) => {
  const groups: [Target, ...Target[]][] = []
  for (const target of targets) {
    const [field, last] = [sharableField(target, index), lastOf(groups)]
    if (last && field !== undefined && field === sharableField(last[0], index)) last.push(target)
    else groups.push([target])
  }
  return statements(...groups.map((group) => emitOne(new Position(generator, group, index, value, location))))
}
