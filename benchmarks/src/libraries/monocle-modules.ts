// The parts of monocle-ts and fp-ts that the scenarios use.

import { function as fp, readonlyArray, readonlyRecord } from 'fp-ts'
import { lens as L, optional as Op, traversal as T } from 'monocle-ts'

export const monocle = {
  L,
  Op,
  T,
  pipe: fp.pipe,
  Traversable: readonlyArray.Traversable,
  RecordTraversable: readonlyRecord.Traversable,
}
