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

function doubledId(this: { id: number }): number {
  return this.id * 2
}

function ignore(): void {}

/** A state whose rows have `n` as something other than an ordinary field. */
const withField = (n: PropertyDescriptor) => (): object =>
  state({ row: (fields) => Object.defineProperty(fields, 'n', n) })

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
  'with getters': withField({ get: doubledId }),
  'with getters and setters': withField({ get: doubledId, set: ignore }),
  'with hidden getters': withField({ get: doubledId, enumerable: false }),
  'with hidden fields': withField({ enumerable: false }),
  'with hidden lists': () =>
    state({ row: (fields) => Object.defineProperty(fields, 'cells', { enumerable: false }) }),
  'with a hidden user': () => Object.defineProperty(state(), 'user', { enumerable: false }),
  'with read-only fields': withField({ writable: false }),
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
