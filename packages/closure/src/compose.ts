// Closures that serve any step. In a write, the rest returns its source's replacement. In a read, it returns MISS
// to go on, and anything else ends the walk as its result.

import {
  type Found,
  type GuardStep,
  isSame,
  type Mapper,
  MISS,
  type Operation,
  type PartsStep,
  type PartStep,
  type Run,
  type Spread,
  type Step,
} from '@refracto/core'
import { isRead, type Task } from './task.js'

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

function readOne(distance: number, rest: Run): Run {
  return (source, argument, chain) => {
    const part = (chain.stepFromEnd(distance) as GuardStep | PartStep).read(source, chain)
    return part === MISS ? MISS : rest(part, argument, chain)
  }
}

function readMany(distance: number, rest: Run): Run {
  return (source, argument, chain) => {
    const step = chain.stepFromEnd(distance) as PartsStep
    let result: unknown = MISS
    step.some(source, (part) => (result = rest(part, argument, chain)) !== MISS, chain)
    return result
  }
}

export function writeOne(distance: number, rest: Run, spread?: Spread): Run {
  return (source, argument, chain) => {
    const step = chain.stepFromEnd(distance) as GuardStep | PartStep
    const part = step.read(source, chain)
    if (part === MISS) return source
    const next = rest(part, argument, chain)
    if (step.form === 'guard') return next
    return isSame(next, part) ? source : step.write(source, next, chain, spread)
  }
}

function writeMany(distance: number, rest: Run): Run {
  return (source, argument, chain) =>
    (chain.stepFromEnd(distance) as PartsStep).map(source, (part) => rest(part, argument, chain), chain)
}

function writeIfPresent(rest: Run): Run {
  return (source, argument, chain) => (source == null ? source : rest(source, argument, chain))
}

/** Puts a step in front of the rest, of which there are `distance`. */
export type Link = (operation: Operation, step: Step, distance: number, rest: Run) => Run

/** Steps differ from optic to optic in all but their sort, so the closures look theirs up on each call. */
export const through: Link = (operation, { form, onMissing }, distance, rest) => {
  if (isRead(operation)) return (form === 'parts' ? readMany : readOne)(distance, rest)
  // Removing builds nothing, so a missing parent is skipped and not supplied.
  if (onMissing === 'miss' || (onMissing && operation === 'remove')) return writeIfPresent(rest)
  return (form === 'parts' ? writeMany : writeOne)(distance, rest)
}

export function compose({ chain, operation, start }: Task, atFocus: Run, link: Link): Run {
  const innermostFirst = chain.steps.slice(start).reverse()
  return innermostFirst.reduce((rest, step, distance) => link(operation, step, distance, rest), atFocus)
}
