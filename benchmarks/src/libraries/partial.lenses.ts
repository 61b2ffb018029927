import * as L from 'partial.lenses'
import { increment } from '../scenario.js'
import type { Exercise } from './index.js'

export const library = L

export const exercise: Exercise = (a, b, c) => {
  const [list, one, all] = [
    [a, b],
    [a, b, 1, c],
    [a, b, L.elems, c],
  ]
  const found = [a, b, L.find((item: object) => c in item), c]
  return [
    (s, n) => L.set(one, n, s),
    (s) => L.modify(all, increment, s),
    (s) => L.get(list, s),
    (s) => L.collect(all, s),
    (s) => L.modify(found, increment, s),
  ]
}
