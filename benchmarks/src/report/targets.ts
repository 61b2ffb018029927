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
const READ_SLACK = 5

/** The scenarios in which one step meets many shapes. */
const MANY_SHAPES = ['real-shapes', 'real-nested', 'real-values']

function worst(rows: readonly Row[], figure: (row: Row) => number): Pick<Verdict, 'measured' | 'where'> {
  const [row] = rows.filter((each) => Number.isFinite(figure(each))).toSorted((a, b) => figure(b) - figure(a))
  return row ? { measured: figure(row), where: labelOf(row) } : { measured: Number.NaN }
}

/** A read's time, over the most that it may take. */
function readCost(row: Row, engine: string): number {
  const baseline = row.cells.get(BASELINE)?.median ?? Number.NaN
  return (ratio(row, engine) * baseline) / Math.max(3 * baseline, baseline + READ_SLACK)
}

/** The targets that the run has the cells for. */
export function verdictsOf(results: Results): Verdict[] {
  const rows = rowsOf(results)
  const peers = results.contenders.filter(({ role }) => role === 'peer').map(({ name }) => name)
  const inGroup = (group: string): Row[] => rows.filter((row) => row.group === group)
  const inScenarios = (...names: string[]): Row[] => rows.filter((row) => names.includes(row.scenario))
  const [real, writes] = [inGroup('real'), inGroup('write')]

  const rivalsOf = (rival: string): string[] => (rival === 'the fastest peer' ? peers : [rival])
  const mean = (contender: string, rival: string, what: string, among: Row[], limit: number): Verdict => ({
    target: `${contender} against ${rival}, mean of ${what}`,
    limit,
    measured: meanRatio(among, contender, rivalsOf(rival)),
  })
  const most = (contender: string, rival: string, what: string, among: Row[], limit: number): Verdict => ({
    target: `${contender} against ${rival}, worst ${what}`,
    limit,
    ...worst(among, (row) => ratio(row, contender, rivalsOf(rival))),
  })
  const forBoth = (engine: string): Verdict[] => [
    {
      target: `${engine} reads against three times handwritten, or ${READ_SLACK} ns more`,
      limit: 1,
      ...worst(inGroup('read'), (row) => readCost(row, engine)),
    },
    most(engine, 'the fastest peer', 'crowd', inGroup('crowd'), 1),
    ...['inline-at', 'inline-find', 'inline-batch'].map((name) =>
      most(engine, BASELINE, name, inScenarios(name), 3),
    ),
  ]

  const verdicts: Verdict[] = [
    mean('closure', BASELINE, 'real documents', real, 1.3),
    mean('closure', BASELINE, 'small writes', writes, 1.3),
    mean(
      'closure',
      'the fastest peer',
      'real documents',
      real,
      results.runtime.startsWith('Node') ? 1 / 3 : 1,
    ),
    most('closure', 'the fastest peer', 'real document', real, NOISE),
    ...forBoth('closure'),
    mean('jit', BASELINE, 'real documents', real, 0.8),
    mean('jit', BASELINE, 'many shapes', inScenarios(...MANY_SHAPES), 0.6),
    mean('jit', BASELINE, 'small writes', writes, 1.1),
    most('jit', BASELINE, 'write', writes, 1.3),
    ...['remove', 'find', 'batch'].map((name) => most('jit', BASELINE, name, inScenarios(name), 1.5)),
    most('jit', 'closure', 'scenario', rows, NOISE),
    ...forBoth('jit'),
    mean('van-laarhoven', 'optics-ts', 'real documents', real, 1),
    ...['proxy', 'draft'].flatMap((contender) =>
      ['immer', 'mutative'].map((peer) => mean(contender, peer, 'real documents', real, 1)),
    ),
  ]
  return verdicts.filter(({ measured }) => Number.isFinite(measured))
}
