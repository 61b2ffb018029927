import type { Results } from '../results.js'
import { isApplication } from './application.js'
import {
  BASELINE,
  formatRatio,
  formatTime,
  labelOf,
  ratio,
  rivalsIn,
  type Row,
  rowsOf,
  spreadOf,
  type Table,
} from './rows.js'
import { verdictsOf } from './targets.js'

export function describeRun({ runtime, machine, date, full }: Results): string[] {
  return [`${runtime}, ${full ? 'full' : 'quick'} run of ${date.slice(0, 10)}`, machine]
}

/** The application has contenders of its own, and so a table of its own. */
const apart = (rows: readonly Row[]): Row[][] =>
  [rows.filter(isApplication), rows.filter((row) => !isApplication(row))].filter(({ length }) => length)

export const cellTables = (results: Results): Table[] =>
  apart(rowsOf(results)).map((rows) => cellTable(results, rows))

function cellTable(results: Results, rows: readonly Row[]): Table {
  const names = rivalsIn(results, rows)
  const line = (row: Row): string[] => {
    const baseline = row.cells.get(BASELINE)
    const spread = Math.max(...Array.from(row.cells.values(), spreadOf))
    return [
      labelOf(row),
      baseline ? formatTime(baseline.median) : '',
      ...names.map((name) => formatRatio(ratio(row, name))),
      `±${Math.round(spread * 100)}%`,
    ]
  }
  return {
    title:
      "Median time as a ratio to handwritten, with each row's widest spread. An empty cell cannot be expressed.",
    rows: [['scenario', BASELINE, ...names, 'spread'], ...rows.map(line)],
  }
}

export function targetTable(results: Results): Table {
  const lines = verdictsOf(results).map(({ target, limit, measured, where = '' }) => [
    target,
    formatRatio(limit),
    formatRatio(measured),
    measured <= limit ? 'met' : 'MISSED',
    where,
  ])
  return {
    title: 'Targets, over the scenarios that were run',
    rows: [['target', 'at most', 'measured', 'result', 'where'], ...lines],
  }
}

/** Times from two runs are not comparable, so this compares their ratios to handwritten. */
export function comparisonTables(results: Results, saved: Results): Table[] {
  const title = `Change in the ratio to handwritten (less is better) since: ${describeRun(saved).join('; ')}`
  const savedRows = rowsOf(saved)
  const earlier = (row: Row): Row | undefined =>
    savedRows.find(({ scenario, input }) => scenario === row.scenario && input === row.input)
  function change(row: Row, name: string): string {
    const before = earlier(row)
    const percent = before ? Math.round((ratio(row, name) / ratio(before, name) - 1) * 100) : Number.NaN
    return Number.isNaN(percent) ? '' : `${percent > 0 ? '+' : ''}${percent}%`
  }
  const tables = apart(rowsOf(results).filter(earlier)).map((rows) => {
    const names = rivalsIn(results, rows)
    const lines = rows.map((row) => [labelOf(row), ...names.map((name) => change(row, name))])
    return { title, rows: [['scenario', ...names], ...lines] }
  })
  return tables.length ? tables : [{ title, rows: [['scenario'], ['no scenario in common']] }]
}
