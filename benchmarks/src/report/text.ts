import type { Results } from '../results.js'
import { describeRun, type Table, tablesOf } from './tables.js'

/** A saved file's text must not drive the terminal. */
const inert = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

/** Aligned for a terminal, and valid as Markdown. */
function draw({ title, rows }: Table): string {
  const [heading = [], ...body] = rows.map((row) => row.map((cell) => inert(cell).replaceAll('|', '\\|')))
  const widths = heading.map((cell, column) =>
    Math.max(3, cell.length, ...body.map((row) => row[column]?.length ?? 0)),
  )
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (column ? (row[column] ?? '').padStart(width) : (row[0] ?? '').padEnd(width))).join(' | ')} |`
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'))
  return [inert(title), '', line(heading), line(rule), ...body.map(line)].join('\n')
}

export function textReport(results: Results, saved?: Results): string {
  return [inert(describeRun(results)), ...tablesOf(results, saved).map(draw)].join('\n\n')
}
