import * as Optic from 'effect/Optic'
import { type Frozen, increment } from '../scenario.js'
import type { Exercise, Nest } from './index.js'

export const library = Optic

export const exercise: Exercise = (a, b, c) => {
  const list = Optic.id<Frozen<Nest>>().key(a).key(b)
  const [one, all] = [list.at(1).key(c), list.forEach((item) => item.key(c))]
  return [
    (s, n) => one.replace(n, s),
    all.modifyAll(increment),
    list.get,
    Optic.getAll(all),
    one.modify(increment),
  ]
}
