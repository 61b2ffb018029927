import {
  isOnPrimitives,
  MANY,
  removerFromEnd,
  type Run,
  type Shapes,
  spareSpreads,
  suitsSpread,
  type TakeSite,
} from '@refracto/core'
import { AT_FOCUS, compose, through, writeOne } from './compose.js'
import { elementWalkers, fieldReaders, fieldWriters } from './sites.js'
import { isRead, type Task } from './task.js'

/** The closures for a task that has been run often. Each step takes a site, if there is one for what it does. */
export function composeOnSites(task: Task, take: TakeSite): Run {
  const { operation } = task
  const reads = isRead(operation)
  const remover = operation === 'remove' && removerFromEnd(task.chain.steps)

  return compose(task, AT_FOCUS[operation], (_, step, distance, rest) => {
    const { field, shapes, elements } = step
    const onlyFirst = !(step.traits & MANY)
    const general = through(operation, step, distance, rest)
    const restOrNone = rest === AT_FOCUS.modify ? undefined : rest
    // Of the sites, only that for one element can delete.
    if (distance === remover && !(elements && onlyFirst)) return general
    if (elements) return take(elementWalkers)?.(distance, onlyFirst, reads, restOrNone, general) ?? general
    if (!field)
      return step.form === 'part' && step.removes && !reads
        ? writeOne(distance, rest, take(spareSpreads))
        : general
    if (reads) return take(fieldReaders)?.(field, isOnPrimitives(field), rest, general) ?? general
    return (suitsSpread(shapes as Shapes) && take(fieldWriters)?.(field, restOrNone, general)) || general
  })
}
