// One state, in each of the forms that compiled code must get right.

import { freeze, immerable } from 'immer'
import { reactive } from 'vue'

class Row {
  constructor(fields: object) {
    Object.assign(this, fields)
  }

  get absent(): string {
    return 'inherited'
  }
}

class Marked extends Row {
  static readonly [immerable] = true
}

class Rows extends Array {}

interface Makers {
  readonly row?: (fields: { id: number }) => unknown
  readonly list?: (rows: unknown[]) => unknown
  readonly record?: (fields: object) => unknown
}

const same = <Value>(value: Value): Value => value

function state({ row = same, list = same, record = same }: Makers = {}): object {
  const cell = (id: number): unknown => row({ id, n: id } as { id: number })
  const whole = (id: number): unknown => row({ id, n: id, cells: list([cell(1), cell(2)]) } as { id: number })
  return {
    rows: list([whole(1), whole(2), whole(3)]),
    byKey: record({ x: whole(1), y: whole(2) }),
    user: whole(1),
    'a-b': whole(2),
  }
}

export const SOURCES: Record<string, () => unknown> = {
  plain: state,
  frozen: () => freeze(state(), true),
  'frozen at the top': () => Object.freeze(state()),
  sparse: () => state({ list: (rows) => Reflect.deleteProperty(rows, 0) && rows }),
  'sparse and frozen': () => freeze(state({ list: (rows) => Reflect.deleteProperty(rows, 0) && rows }), true),
  'with missing rows': () => state({ row: (fields) => (fields.id === 2 ? null : fields) }),
  'with missing fields': () => state({ row: (fields) => (fields.id === 2 ? { id: 2 } : fields) }),
  'with some instances': () => state({ row: (fields) => (fields.id === 2 ? new Row(fields) : fields) }),
  'with marked instances': () => state({ row: (fields) => new Marked(fields) }),
  'with no prototypes': () => state({ row: (fields) => Object.assign(Object.create(null), fields) }),
  'with subclassed arrays': () => state({ list: (rows) => Rows.from(rows) }),
  'with Maps': () =>
    state({
      record: (fields) => new Map(Object.entries(fields)),
      row: (fields) => (fields.id === 2 ? new Map() : fields),
    }),
  reactive: () => reactive(state()),
  'that is a Date': () => new Date(0),
  missing: () => undefined,
  text: () => 'text',
}
