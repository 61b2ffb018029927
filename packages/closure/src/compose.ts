// Each step is a closure around the rest. In a write, the rest returns its source's replacement. In a read, it
// returns MISS to go on, and anything else ends the walk as its result.

import { type Found, type Mapper, MISS, type Operation, removerOf, type Run, type Stop } from '@refracto/core'
import type { Task } from './task.js'

export const AT_FOCUS: Record<Operation, Run> = {
  first: (focus) => focus,
  collect(focus, argument) {
    const found = argument as Found
    found.values[found.size++] = focus
    return MISS
  },
  set: (_, value) => value,
  modify: (focus, f) => (f as Mapper)(focus),
  remove: () => MISS,
}

/** One step of a task. */
export interface Leg {
  readonly operation: Operation
  /** Where the step leads. */
  readonly place: Stop
  /** How many holes come after the step's own. */
  readonly laterHoles: number
  /** Whether this is the step that deletes a part, which it is then given as MISS. */
  readonly removes: boolean
}

export function legOf({ chain: { shape }, operation }: Task, place: Stop): Leg {
  const removes = operation === 'remove' && removerOf(shape) === place
  return { operation, place, laterHoles: shape.holes - place.holes, removes }
}

/** Puts a step in front of the rest. */
export type Join = (leg: Leg, rest: Run) => Run

export function compose(task: Task, atFocus: Run, join: Join): Run {
  const { way } = task.chain.shape
  let run = atFocus
  for (let index = way.length - 1; index >= task.start; index--)
    run = join(legOf(task, way[index] as Stop), run)
  return run
}
