import * as O from 'optics-ts'
import { increment } from '../scenario.js'
import type { Exercise, Nest } from './index.js'

export const library = O

export const exercise: Exercise = (a, b, c) => {
  const list = O.optic<Nest>().prop(a).prop(b)
  const [one, all, found] = [list.at(1).prop(c), list.elems().prop(c), list.find((item) => c in item).prop(c)]
  return [
    (s, n) => O.set(one)(n)(s),
    O.modify(all)(increment),
    O.get(list),
    O.collect(all),
    O.modify(found)(increment),
  ]
}
