import { increment } from '../scenario.js'
import type { Adapter, Exercise, Libraries, Nest } from './index.js'

export function adaptEngine(library: Libraries['refracto']): Adapter {
  const exercise: Exercise = (a, b, c) => {
    const list = library.optic<Nest>().prop(a).prop(b)
    const [one, all, found] = [
      list.at(1).prop(c),
      list.each().prop(c),
      list
        .find((item) => c in item)
        .defined()
        .prop(c),
    ]
    const both = library.batch(one.modify(increment), found.when((n) => n >= 0).modify(increment))
    return [
      (s, n) => one.set(s, n),
      (s) => all.modify(s, increment),
      (s) => list.get(s),
      (s) => all.collect(s),
      both,
    ]
  }
  return { library, exercise }
}
