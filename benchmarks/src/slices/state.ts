// The state of a small application that lists a lock file's packages, and what its actions carry.

export interface Row {
  id: string
  version: string
  license?: string
  dev?: boolean
  dependencies?: Record<string, string>
  seen?: number
}

export interface Notice {
  id: number
  text: string
}

export interface State {
  isLoading: boolean
  error: string | null
  page: number
  view: { sort: { by: string; turn: number }; density: number }
  notices: Notice[]
  entities: Record<string, Row>
  rows: Row[]
}

/** `n` differs from action to action, and `id` is that of the middle row. */
export interface Payload {
  n: number
  id: string
}

export const ROWS = 500

export function rowsIn(lockFile: string, count: number): Row[] {
  const read = (): [string, Row][] => Object.entries<Row>(JSON.parse(lockFile).packages).slice(1, ROWS + 1)
  const rows: Row[] = []
  for (let copy = 0; rows.length < count; copy++)
    for (const [folder, row] of read()) rows.push({ ...row, id: copy ? `${folder}#${copy}` : folder })
  return rows
}

export function stateOf(lockFile: string): State {
  const state: State = {
    isLoading: false,
    error: null,
    page: 0,
    view: { sort: { by: 'name', turn: 0 }, density: 0 },
    notices: [],
    entities: Object.fromEntries(rowsIn(lockFile, ROWS).map((row) => [row.id, row])),
    rows: rowsIn(lockFile, ROWS),
  }
  // As it would come from a server.
  return JSON.parse(JSON.stringify(state))
}

export const labelOf = (n: number): string => `Page ${n}`

/** Stands for another module's function, or lodash's, to which a reducer passes a draft. */
export function mergeInto<Target extends object>(target: Target, changes: Partial<Target>): void {
  Object.assign(target, changes)
}
