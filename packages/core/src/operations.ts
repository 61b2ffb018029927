import { MISS } from './data/fields.js'
import type { Found, Operation } from './engine.js'
import type { Mapper } from './steps/step.js'

export type OperationName = Operation['name']

/** All that an engine is asked for. The methods of an optic are made from these. */
export const OPERATIONS: Record<OperationName, Operation> = {
  first: { name: 'first', reads: true, atFocus: (focus) => focus },
  collect: {
    name: 'collect',
    reads: true,
    atFocus(focus, argument) {
      const found = argument as Found
      found.values[found.size++] = focus
      return MISS
    },
  },
  set: { name: 'set', reads: false, atFocus: (_, value) => value },
  modify: { name: 'modify', reads: false, atFocus: (focus, f) => (f as Mapper)(focus) },
  // Guards hand MISS up, and the step before them deletes its part.
  remove: { name: 'remove', reads: false, atFocus: () => MISS },
}
