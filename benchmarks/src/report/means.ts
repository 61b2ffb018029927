import type { Results } from '../results.js'
import { formatRatio, meanRatio, rivalsIn, type Row, type Table } from './rows.js'

export interface Column {
  readonly heading: string
  readonly rows: readonly Row[]
}

/** Each contender's mean in each column that has rows. */
export function meansOf(results: Results, title: string, given: readonly Column[]): Table {
  const columns = given.filter(({ rows }) => rows.length)
  const cell = (name: string, { rows }: Column): string => {
    const mean = formatRatio(meanRatio(rows, name))
    return mean && rows.some(({ cells }) => !cells.has(name)) ? `*${mean}` : mean
  }
  const names = rivalsIn(
    results,
    columns.flatMap(({ rows }) => rows),
  )
  const lines = names.map((name) => [name, ...columns.map((column) => cell(name, column))])
  const isPartial = lines.some((line) => line.slice(1).some((text) => text.startsWith('*')))
  return {
    title: `${title}${isPartial ? '\n* Over only the scenarios that it can express.' : ''}`,
    rows: columns.length ? [['contender', ...columns.map(({ heading }) => heading)], ...lines] : [],
  }
}
