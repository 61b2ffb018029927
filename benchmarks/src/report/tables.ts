import type { Results } from '../results.js'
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

export function cellTable(results: Results): Table {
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
export function comparisonTable(results: Results, saved: Results): Table {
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
    title: `Change in the ratio to handwritten (less is better) since: ${describeRun(saved).join('; ')}`,
    rows: [['scenario', ...names], ...(lines.length ? lines : [['no scenario in common']])],
  }
}
