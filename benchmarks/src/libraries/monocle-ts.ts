import { function as fp, readonlyArray, readonlyRecord } from 'fp-ts'
import { lens as L, optional as Op, traversal as T } from 'monocle-ts'
import { type Frozen, increment } from '../scenario.js'
import type { Exercise, Nest } from './index.js'

const { pipe } = fp
const { Traversable } = readonlyArray

export const library = { L, Op, T, pipe, Traversable, RecordTraversable: readonlyRecord.Traversable }

export const exercise: Exercise = (a, b, c) => {
  const list = pipe(L.id<Frozen<Nest>>(), L.prop(a), L.prop(b))
  const one = pipe(list, L.index(1), Op.prop(c))
  const all = pipe(list, L.traverse(Traversable), T.prop(c))
  const found = pipe(
    list,
    L.findFirst((item) => c in item),
    Op.prop(c),
  )
  return [
    (s, n) => one.set(n)(s),
    pipe(all, T.modify(increment)),
    list.get,
    (s) => T.getAll<Frozen<Nest>>(s)(all),
    pipe(found, Op.modify(increment)),
  ]
}
