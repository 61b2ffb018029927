import type { Results } from '../results.js'
import type { Table } from './rows.js'
import { adviceOn, inputTable, summaryTables } from './summary.js'
import { cellTables, comparisonTables, describeRun, targetTable } from './tables.js'

/** What a report has beside its summary. */
export interface Sections {
  readonly cells: boolean
  readonly targets: boolean
}

/** A saved file's text must not drive the terminal. */
export const inert = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

/** Aligned for a terminal, and valid as Markdown. */
function draw({ title, rows }: Table): string {
  const [heading = [], ...body] = rows.map((row) => row.map((cell) => inert(cell).replaceAll('|', '\\|')))
  const widths = heading.map((cell, column) =>
    Math.max(3, cell.length, ...body.map((row) => row[column]?.length ?? 0)),
  )
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (column ? (row[column] ?? '').padStart(width) : (row[0] ?? '').padEnd(width))).join(' | ')} |`
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'))
  return [...title.split('\n').map(inert), '', line(heading), line(rule), ...body.map(line)].join('\n')
}

export function textReport(
  results: Results,
  saved?: Results,
  { cells, targets }: Sections = { cells: true, targets: false },
): string {
  const summaries = summaryTables(results)
  const details = [
    ...(saved ? comparisonTables(results, saved) : []),
    ...(cells || !summaries.length ? [...cellTables(results), inputTable(results)] : []),
    ...(targets ? [targetTable(results)] : []),
  ]
  const parts = [
    ...details.filter(({ rows }) => rows.length > 1).map(draw),
    describeRun(results).map(inert).join('\n'),
    ...summaries.map(draw),
    adviceOn(results),
  ]
  return parts.filter(Boolean).join('\n\n')
}
