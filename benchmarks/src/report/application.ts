import type { Results, Weight } from '../results.js'
import { type Column, meansOf } from './means.js'
import { BASELINE, type Row, rowsOf, type Table } from './rows.js'

export const isApplication = ({ group }: Pick<Row, 'group'>): boolean => group === 'application'

/** Such as `Node 24`. People know Hermes by what it runs. */
const shortNameOf = (runtime: string): string =>
  runtime.startsWith('Hermes') ? 'React Native' : runtime.replace(/\..*/, '')

export interface ApplicationColumn extends Column {
  readonly runtime: string
  readonly cold: boolean
}

/** The application's rows on each runtime, hot and then cold. */
export function applicationColumns(results: Results): ApplicationColumn[] {
  const all = rowsOf(results).filter(isApplication)
  return [...new Set(all.map(({ runtime }) => runtime))]
    .flatMap((runtime) =>
      [false, true].map((cold) => ({
        heading: `${shortNameOf(runtime)}${cold ? ', cold' : ''}`,
        runtime,
        cold,
        rows: all.filter((row) => row.runtime === runtime && row.cold === cold),
      })),
    )
    .filter(({ rows }) => rows.length)
}

export function applicationTable(results: Results): Table {
  const columns = applicationColumns(results)
  const beside = columns.map(({ runtime }) => runtime).filter((runtime) => runtime !== results.runtime)
  const title = [
    'An application: many reducers in turn, each building its optic inline.',
    'Geometric mean of the time, as a ratio to handwritten: less is better.',
    ...(beside.length ? [`Beside ${results.runtime}: ${beside.join(', ')}.`] : []),
  ]
  return withWeights(meansOf(results, title.join('\n'), columns), results)
}

/** Each contender's bytes and time to import, beside its speed. Runs of earlier releases have neither. */
function withWeights(table: Table, { contenders }: Results): Table {
  const weightOf = (name?: string): Weight | undefined =>
    contenders.find((each) => each.name === name)?.weight
  const [heading, ...lines] = table.rows
  const baseline = weightOf(BASELINE)
  if (!heading || !baseline) return table
  const kB = (bytes: number): string => (bytes / 1000).toFixed(1)
  const cellsOf = (weight?: Weight): string[] =>
    weight ? [kB(weight.minified), kB(weight.gzipped), (weight.importTime / 1e6).toFixed(1)] : ['', '', '']
  const note = `kB are for all the reducers with their library; handwritten, they are ${kB(baseline.minified)} and ${kB(baseline.gzipped)}. The import is the library's, in ${baseline.importedIn}.`
  return {
    title: `${table.title}\n${note}`,
    rows: [
      [...heading, 'kB minified', 'kB gzipped', 'import, ms'],
      ...lines.map((line) => [...line, ...cellsOf(weightOf(line[0]))]),
    ],
  }
}
