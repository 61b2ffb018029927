import { stepError } from '@refracto/core'
import { type Draft, isReference, type Session } from '@refracto/kernel'

/** What the careful drafts need of their session, beyond what the kernel does. */
export interface CarefulSession extends Session<Draft> {
  /** Whether a plain object shows what every object inherits, such as `hasOwnProperty`. */
  readonly showsInherited: boolean
  /** Every object has a draft, wherever it is found. */
  open(value: object): Draft
  readAssigned(value: object): object
  /** A value with no drafts in it, for a method that runs on an object of the source. */
  plain(value: unknown): unknown
  /** What a read gives for a value inside `owner`, where no change to it could be written back. */
  readOnly(value: unknown, owner: object): unknown
}

function* mapIterator(values: Iterable<unknown>, f: (value: unknown) => unknown): Generator {
  for (const value of values) yield f(value)
}

/** Passes what a method of the source gave through `guard`. An iterator gives its values later, and each passes then. */
export function passOut(result: unknown, guard: (value: unknown) => unknown): unknown {
  const isIterator = isReference(result) && 'next' in result && Symbol.iterator in result
  return isIterator ? mapIterator(result as Iterable<unknown>, guard) : guard(result)
}

export function refuse(
  value: unknown,
  needed = 'a value that it can copy (assign a new one instead)',
): never {
  return stepError('uncopyable', needed, value, 'draft')
}
