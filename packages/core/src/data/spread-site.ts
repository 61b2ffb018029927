import type { Fields } from './fields.js'
import { isPlain } from './sort.js'

/** Copies an object if it is plain. The package has many copies of this function, each for a few shapes. */
export const spread = (source: Fields): Fields | false => {
  // Once any field has been read, the optimiser knows the object's shape, and the test costs nothing.
  // oxlint-disable-next-line no-unused-expressions
  source.constructor
  return isPlain(source) && { ...source }
}
