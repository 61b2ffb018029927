import type { Results } from '../results.js'
import {
  BASELINE,
  formatRatio,
  formatTime,
  labelOf,
  meanRatio,
  ratio,
  type Row,
  rowsOf,
  spreadOf,
} from './rows.js'
import { verdictsOf } from './targets.js'

/** A table for either report. Its first row is the heading. */
export interface Table {
  readonly title: string
  readonly rows: readonly (readonly string[])[]
}

export function describeRun({ runtime, machine, date, full }: Results): string {
  return `${runtime}; ${machine}; ${full ? 'full' : 'quick'} run of ${date.slice(0, 10)}`
}

const rivalsIn = ({ contenders }: Results): string[] =>
  contenders.map(({ name }) => name).filter((name) => name !== BASELINE)

function ratioTable(results: Results): Table {
  const [rows, names] = [rowsOf(results), rivalsIn(results)]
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
  const mean = (label: string, among: readonly Row[]): string[] => [
    label,
    '',
    ...names.map((name) => formatRatio(meanRatio(among, name))),
    '',
  ]
  const means = [
    ...['chained', 'fixed'].map((input) =>
      mean(
        `mean of writes, ${input}`,
        rows.filter((row) => row.input === input),
      ),
    ),
    mean('mean of writes', rows),
  ]
  return {
    title:
      "Median time as a ratio to handwritten, with each row's widest spread. An empty cell cannot be expressed.",
    rows: [
      ['scenario', BASELINE, ...names, 'spread'],
      ...rows.map(line),
      ...means.filter((row) => row.slice(1).some(Boolean)),
    ],
  }
}

function targetTable(results: Results): Table {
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
function comparisonTable(results: Results, saved: Results): Table {
  const [savedRows, names] = [rowsOf(saved), rivalsIn(results)]
  const lines = rowsOf(results).flatMap((row) => {
    const before = savedRows.find(({ scenario, input }) => scenario === row.scenario && input === row.input)
    if (!before) return []
    const change = (name: string): string => {
      const percent = Math.round((ratio(row, name) / ratio(before, name) - 1) * 100)
      return Number.isNaN(percent) ? '' : `${percent > 0 ? '+' : ''}${percent}%`
    }
    return [[labelOf(row), ...names.map(change)]]
  })
  return {
    title: `Change in the ratio to handwritten (less is better) since: ${describeRun(saved)}`,
    rows: [['scenario', ...names], ...(lines.length ? lines : [['no scenario in common']])],
  }
}

export function tablesOf(results: Results, saved?: Results): Table[] {
  const tables = [
    ratioTable(results),
    targetTable(results),
    ...(saved ? [comparisonTable(results, saved)] : []),
  ]
  return tables.filter(({ rows }) => rows.length > 1)
}
