// An application has hundreds of optics, and builds them afresh for each call.

import { exactly } from '../assert.js'
import type { Cases, Loose } from './case.js'

const CROWD_SIZE = 300

export const crowd: Cases = {
  'each of many optics keeps its own keys and functions'(optic) {
    for (let id = 0; id < CROWD_SIZE; id++) {
      const key = `field${id}`
      const sourceWith = (n: number): unknown => ({ [key]: [[], [{ id: -1 }, { id, cells: [{ n }] }]] })
      const through = (index: number, wanted: number): Loose =>
        optic()
          .prop(key)
          .at(index)
          .find((row: Loose) => row.id === wanted)
          .prop('cells')
          .each()
          .prop('n')
      const [found, ...missing] = [through(1, id), through(0, id), through(1, id + 1)]
      exactly(found.set(sourceWith(0), 1), sourceWith(1))
      exactly(
        [found, ...missing].map(({ collect }) => collect(sourceWith(id))),
        [[id], [], []],
      )
    }
  },
}
