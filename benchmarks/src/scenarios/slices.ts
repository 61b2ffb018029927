// Dispatching to a real Redux Toolkit store, which freezes its state.

import { type Scenario, scenario } from '../scenario.js'
import { HANDWRITTEN } from '../slices/handwritten.js'
import { type Row, ROWS, rowsIn, type State, stateOf } from '../slices/state.js'
import type { ReducerName } from '../slices/store.js'

const middleOf = (text: string): string => rowsIn(text, ROWS)[ROWS / 2]?.id ?? ''

const dispatching = (name: string, title: string, ...reducers: ReducerName[]): Scenario =>
  scenario<State>({
    name: `slice-${name}`,
    title,
    group: 'slices',
    inputs: ['chained'],
    document: 'lock file',
    source: stateOf,
    operations: {
      handwritten(_, text) {
        const id = middleOf(text)
        return (source, n) => reducers.reduce((state, each) => HANDWRITTEN[each](state, { id, n }), source)
      },
      slices: (store, text) => store.dispatching(reducers, middleOf(text)),
    },
  })

/** 25 reducers, whose forms have about the shares that they have in public applications. */
const MIX =
  `flags flags flags flags flags failed failed failed failed labelled labelled labelled deep aliased aliased
  entity merged merged merged spread helper returned find filter loop`.split(/\s+/) as ReducerName[]

const CACHED_ROWS = 20_000

const query = scenario({
  name: 'slice-query',
  title: "RTK Query's updateQueryData and its undo, beside 20,000 rows",
  group: 'slices',
  inputs: ['fixed'],
  document: 'lock file',
  source: () => ({}),
  operations: {
    handwritten(_, text) {
      let rows: readonly Row[] = rowsIn(text, CACHED_ROWS)
      const put = (row: Row): Row => {
        const copy = [...rows]
        copy[ROWS] = Object.freeze(row)
        rows = Object.freeze(copy)
        return row
      }
      return (_source, n) => {
        const before = rows[ROWS] as Row
        return [put({ ...before, seen: n, dev: true }), put(before)]
      }
    },
    slices: (store, text) => store.updatingQuery(rowsIn(text, CACHED_ROWS), ROWS),
  },
})

export default [
  dispatching('small-flags', 'Set two top-level fields', 'flags'),
  dispatching('small-deep', 'Set a field three deep', 'deep'),
  dispatching('small-entity', 'Change one of 500 entities, by its id', 'entity'),
  // V8 copies a wide object quickly only while its keys stay the same.
  dispatching('new-entity', 'Remove one of 500 entities, and add another', 'replaced'),
  dispatching('long-find', 'find one of 500 rows, and change it', 'find'),
  dispatching('long-filter', 'filter 500 rows, and push one', 'filter'),
  dispatching('long-loop', 'for…of over 500 rows, to change one', 'loop'),
  dispatching('long-map', 'map 500 rows, to change one', 'map'),
  dispatching('long-splice', 'findIndex in 500 rows, and splice', 'splice'),
  dispatching('mix', '25 reducers in the forms of real applications', ...MIX),
  query,
]
