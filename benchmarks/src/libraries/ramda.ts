import * as R from 'ramda'
import { increment } from '../scenario.js'
import type { Exercise } from './index.js'

export const library = R

export const exercise: Exercise = (a, b, c) => {
  const bump = (item: object): unknown => R.modifyPath([c], increment, item)
  return [
    (s, n) => R.assocPath([a, b, 1, c], n, s),
    (s) => R.modifyPath([a, b], R.map(bump), s),
    (s) => R.path([a, b], s),
  ]
}
