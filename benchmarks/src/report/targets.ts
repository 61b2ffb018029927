import type { Results } from '../results.js'
import { BASELINE, labelOf, meanRatio, ratio, type Row, rowsOf } from './rows.js'

/** One of the project's speed targets, and how a run did. Every figure is a ratio of costs: less is better. */
export interface Verdict {
  readonly target: string
  readonly limit: number
  readonly measured: number
  /** The row that the figure comes from, if it is the worst of several. */
  readonly where?: string
}

/** Two processes running the same code differ by about this much. */
const NOISE = 1.1

/** A read this close to handwritten, in nanoseconds, meets its target whatever the ratio. */
const READ_SLACK = 3

function worst(rows: readonly Row[], figure: (row: Row) => number): Pick<Verdict, 'measured' | 'where'> {
  const [row] = rows.filter((each) => Number.isFinite(figure(each))).toSorted((a, b) => figure(b) - figure(a))
  return row ? { measured: figure(row), where: labelOf(row) } : { measured: Number.NaN }
}

/** The targets that the run has the cells for. */
export function verdictsOf(results: Results): Verdict[] {
  const rows = rowsOf(results)
  const named = (role: string): string[] =>
    results.contenders.filter((each) => each.role === role).map(({ name }) => name)
  const peers = named('peer')
  // By how closures fare against each, since not every peer has every cell.
  const [bestPeer = ''] = peers.toSorted(
    (a, b) => meanRatio(rows, 'closure', [b]) - meanRatio(rows, 'closure', [a]),
  )
  const isNode20 = results.runtime.startsWith('Node 20.')
  const inGroup = (group: string): Row[] => rows.filter((row) => row.group === group)
  const inScenarios = (...names: string[]): Row[] => rows.filter((row) => names.includes(row.scenario))

  const jit = (row: Row): number => ratio(row, 'jit')
  const mean = (contender: string, rivals: readonly string[], who: string, limit: number): Verdict => ({
    target: `${contender} against ${who}, mean`,
    limit,
    measured: meanRatio(rows, contender, rivals),
  })
  const read = (row: Row): number => {
    const baseline = row.cells.get(BASELINE)?.median ?? Number.NaN
    return (jit(row) * baseline) / Math.max(2 * baseline, baseline + READ_SLACK)
  }
  const growth = (engine: string): Verdict => ({
    target: `${engine}, growth from 1,000 to 10,000 against handwritten's`,
    limit: 1.2,
    ...worst(inScenarios('each-10k'), (large) => {
      const small = inScenarios('each-1k').find(({ input }) => input === large.input)
      return small ? ratio(large, engine) / ratio(small, engine) : Number.NaN
    }),
  })
  const bytes = ({ cells }: Row): number =>
    (cells.get('jit')?.bytes ?? Number.NaN) / (cells.get(BASELINE)?.bytes ?? Number.NaN)

  const verdicts: Verdict[] = [
    mean('jit', [BASELINE], BASELINE, 1),
    { target: 'jit against handwritten, worst write', limit: 1.3, ...worst(inGroup('write'), jit) },
    mean('jit', peers, "each scenario's fastest peer", isNode20 ? 1 / 2 : 1 / 3),
    {
      target: 'jit against the fastest peer, worst',
      limit: NOISE,
      ...worst(inGroup('write'), (row) => ratio(row, 'jit', peers)),
    },
    {
      target: 'jit reads against twice handwritten, or 3 ns more',
      limit: 1,
      ...worst(inGroup('read'), read),
    },
    { target: 'jit batch against one merged spread', limit: 1.3, ...worst(inScenarios('batch'), jit) },
    {
      target: 'jit inline against handwritten',
      limit: 3,
      ...worst(inScenarios('inline-chain', 'inline-path', 'inline-at'), jit),
    },
    {
      target: 'jit inline select against handwritten',
      limit: 5,
      ...worst(inScenarios('inline-select'), jit),
    },
    {
      target: 'jit allocation against handwritten',
      limit: 1.1,
      ...worst(inScenarios('write-4', 'write-10'), bytes),
    },
    mean('closure', [bestPeer], `${bestPeer}, the fastest peer overall`, isNode20 ? 1 : 1 / 1.2),
    mean('closure', peers, "each scenario's fastest peer", isNode20 ? 1 : 1 / 1.2),
    ...['optics-ts', 'ramda'].map((peer) => mean('van-laarhoven', [peer], peer, 1)),
    ...['immer', 'mutative'].map((peer) => mean('proxy', [peer], peer, 1)),
    mean('draft', ['immer'], 'immer', 1),
    ...named('engine').map(growth),
  ]
  return verdicts.filter(({ measured }) => Number.isFinite(measured))
}
