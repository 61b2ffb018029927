import type { Cell, Results } from '../results.js'

/** One scenario with one input, and each contender's cell in it. */
export interface Row {
  readonly scenario: string
  readonly title: string
  readonly group: string
  readonly input: string
  readonly runtime: string
  /** Whether it is an application's first calls. */
  readonly cold: boolean
  readonly cells: ReadonlyMap<string, Cell>
}

/** A table for either report. Its first row is the heading. */
export interface Table {
  readonly title: string
  readonly rows: readonly (readonly string[])[]
}

export const BASELINE = 'handwritten'

/** Those that have a cell in any of the rows. */
export const rivalsIn = ({ contenders }: Results, rows: readonly Row[]): string[] =>
  contenders
    .map(({ name }) => name)
    .filter((name) => name !== BASELINE && rows.some(({ cells }) => cells.has(name)))

export function rowsOf(results: Results): Row[] {
  const { scenarios, cells } = results
  return scenarios.flatMap(({ name, title, group, cold = false, runtime = results.runtime }) => {
    const own = cells.filter((cell) => cell.scenario === name)
    return [...new Set(own.map((cell) => cell.input))].map((input) => {
      const inRow = own.filter((cell) => cell.input === input)
      return {
        scenario: name,
        title,
        group,
        input,
        runtime,
        cold,
        cells: new Map(inRow.map((cell) => [cell.contender, cell])),
      }
    })
  })
}

export const labelOf = ({ scenario, input, group }: Row): string =>
  ['application', 'read', 'first use'].includes(group) ? scenario : `${scenario}, ${input}`

/** A contender's time over the least of the others', or NaN if a cell is missing. */
export function ratio(row: Row, contender: string, others: readonly string[] = [BASELINE]): number {
  const rivals = others.flatMap((other) => row.cells.get(other)?.median ?? [])
  return rivals.length ? (row.cells.get(contender)?.median ?? Number.NaN) / Math.min(...rivals) : Number.NaN
}

/** The geometric mean of `ratio` over some rows, leaving out those where a cell is missing. */
export function meanRatio(rows: readonly Row[], contender: string, others?: readonly string[]): number {
  const ratios = rows.map((row) => ratio(row, contender, others)).filter(Number.isFinite)
  return Math.exp(ratios.reduce((sum, each) => sum + Math.log(each), 0) / ratios.length)
}

/** Half the distance between the quartiles, as a share of the median. */
export const spreadOf = ({ median, low, high }: Cell): number => (high - low) / 2 / median

export function formatRatio(value: number): string {
  if (Number.isNaN(value)) return ''
  return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)
}

export function formatTime(nanoseconds: number): string {
  const [unit, size] = nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6]
  const value = nanoseconds / size
  return `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`
}
