import { OWN_SCENARIO } from '../paths/own-scenario.js'
import type { Results } from '../results.js'
import { applicationTable } from './application.js'
import { type Column, meansOf } from './means.js'
import { BASELINE, formatRatio, formatTime, meanRatio, type Row, rowsOf, type Table } from './rows.js'

/** The groups that have a mean, writes first. */
const GROUPS = [
  { group: 'real', heading: 'real documents' },
  { group: 'crowd', heading: 'crowd' },
  { group: 'write', heading: 'small writes' },
  { group: 'read', heading: 'reads' },
  { group: 'inline', heading: 'inline use' },
]

/** The JIT is larger and evaluates code, so it must win by more than two runs differ. */
const WORTH_THE_JIT = 1.25

/** Each contender's mean in each group. */
function groupTable(results: Results): Table {
  const rows = rowsOf(results)
  const own = rows.filter(({ scenario }) => scenario === OWN_SCENARIO)
  if (own.length) {
    const timeOf = ({ cells }: Row): string => formatTime(cells.get(BASELINE)?.median ?? Number.NaN)
    const columns = own.map((row) => ({ heading: `${row.input} (1 is ${timeOf(row)})`, rows: [row] }))
    return meansOf(results, `${own[0]?.title}\nTime as a ratio to spread code: less is better.`, columns)
  }
  const columns = GROUPS.map(({ group, heading }) => ({
    heading,
    rows: rows.filter((row) => row.group === group),
  }))
  return meansOf(results, 'Geometric mean of the time, as a ratio to handwritten: less is better.', columns)
}

const byInput = (rows: readonly Row[], group: string, heading: string): Column[] =>
  ['chained', 'fixed'].map((input) => ({
    heading: `${heading}, ${input}`,
    rows: rows.filter((row) => row.group === group && row.input === input),
  }))

/** The tables of means that the run has cells for, the application's first. */
export function summaryTables(results: Results): Table[] {
  const afterOthers = byInput(rowsOf(results), 'after-60', 'real documents')
  return [
    applicationTable(results),
    groupTable(results),
    meansOf(results, 'Optics built ahead, after 60 others have become hot', afterOthers),
  ].filter(({ rows }) => rows.length > 1)
}

/** The means of writes, with chained and fixed input apart. */
export function inputTable(results: Results): Table {
  const rows = rowsOf(results)
  const columns = GROUPS.slice(0, 3).flatMap(({ group, heading }) => byInput(rows, group, heading))
  return meansOf(results, 'The means of writes, by input', columns)
}

/** Which engine to pick, after a run on the user's own data. */
export function adviceOn(results: Results): string | undefined {
  const rows = rowsOf(results).filter(({ scenario }) => scenario === OWN_SCENARIO)
  if (!rows.length) return undefined
  const lead = meanRatio(rows, 'closure', ['jit'])
  if (Number.isNaN(lead)) return 'To be told which engine to pick, run both closure and jit.'
  return lead > WORTH_THE_JIT
    ? `Pick refracto/jit: on this data it is ${formatRatio(lead)} times as fast as the default engine.`
    : `Pick refracto, the default engine: the JIT is larger, and takes ${formatRatio(1 / lead)} of its time here.`
}
