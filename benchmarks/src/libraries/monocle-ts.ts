import { type Frozen, increment } from '../scenario.js'
import type { Exercise, Nest } from './index.js'
import { monocle } from './monocle-modules.js'

const { L, Op, T, pipe, Traversable } = monocle

export const library = monocle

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
