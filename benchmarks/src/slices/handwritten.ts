// The reducers of `store.ts` as spreads that freeze what they make, with no draft and no store.

import { labelOf, type Payload, type Row, type State } from './state.js'
import type { ReducerName } from './store.js'

/** The state's type has no `readonly`. */
const frozen: <Value>(value: Value) => Value = Object.freeze

const withSort = (s: State, sort: State['view']['sort']): State =>
  frozen({ ...s, view: frozen({ ...s.view, sort: frozen(sort) }) })

const withDensity = (s: State, { n }: Payload): State =>
  frozen({ ...s, view: frozen({ ...s.view, density: n }) })

/** V8 spreads a frozen array far faster than it runs a method on one. */
function withRow(s: State, id: string, change: (row: Row) => Row): State {
  const rows = [...s.rows]
  const index = rows.findIndex((row) => row.id === id)
  rows[index] = frozen(change(rows[index] as Row))
  return frozen({ ...s, rows: frozen(rows) })
}

const seen = (s: State, { id, n }: Payload): State => withRow(s, id, (row) => ({ ...row, seen: n }))

export const HANDWRITTEN: Record<ReducerName, (state: State, payload: Payload) => State> = {
  flags: (s, { n }) => frozen({ ...s, isLoading: !s.isLoading, page: n }),
  failed: (s, { id, n }) => frozen({ ...s, isLoading: false, error: id, page: n }),
  labelled: (s, { n }) => frozen({ ...s, error: labelOf(n) }),
  deep: (s, { n }) => withSort(s, { ...s.view.sort, turn: n }),
  aliased: (s, { id, n }) => withSort(s, { by: id, turn: n }),
  entity: (s, { id, n }) =>
    frozen({
      ...s,
      entities: frozen({ ...s.entities, [id]: frozen({ ...(s.entities[id] as Row), seen: n }) }),
    }),
  replaced(s, { id, n }) {
    const { [`${id}@${n - 1}`]: _old, ...entities } = s.entities
    entities[`${id}@${n}`] = frozen({ id, version: '1.0.0' })
    return frozen({ ...s, entities: frozen(entities) })
  },
  merged: withDensity,
  spread: withDensity,
  helper: (s, { n }) =>
    frozen({ ...s, notices: frozen([...s.notices, frozen({ id: n, text: 'Saved' })].slice(-3)) }),
  returned: (s, { n }) => frozen({ ...s, page: n }),
  find: seen,
  filter(s, { id, n }) {
    const rows = [...s.rows].filter((row) => row.id !== id)
    rows.push(frozen({ id, version: '1.0.0', seen: n }))
    return frozen({ ...s, rows: frozen(rows) })
  },
  loop: seen,
  map: seen,
  splice: (s, { id, n }) => withRow(s, id, () => ({ id, version: '1.0.0', seen: n })),
}
