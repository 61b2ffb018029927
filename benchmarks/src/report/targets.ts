import type { Results } from '../results.js'
import { type ApplicationColumn, applicationColumns } from './application.js'
import { BASELINE, labelOf, meanRatio, ratio, type Row, rowsOf } from './rows.js'

/** One of the project's speed targets, and how a run did. Every figure is a ratio of costs: less is better. */
export interface Verdict {
  readonly target: string
  readonly limit: number
  readonly measured: number
  /** The row that the figure comes from, if it is the worst of several, or the peer that was fastest. */
  readonly where?: string
}

/** Two processes running the same code differ by about this much. */
const NOISE = 1.1

/** A read this close to handwritten, in nanoseconds, meets its target whatever the ratio. */
const READ_SLACK = 5

/** The scenarios in which one step meets many shapes. */
const MANY_SHAPES = ['real-shapes', 'real-nested', 'real-values']

const AFTER_OTHERS = 'real documents after 60 hot optics'

/** The limits for chains and paths in the application, against handwritten code and against the fastest peer. */
const APPLICATION = [
  { runtime: 'Node 24.', cold: false, engines: ['closure', 'jit'], handwritten: 2.2, peer: 1 / 2 },
  { runtime: 'Node 24.', cold: true, engines: ['closure'], handwritten: 2.2, peer: 1 },
  { runtime: 'Node 20.', cold: false, engines: ['closure', 'jit'], handwritten: 1 },
  { runtime: 'Hermes', cold: false, engines: ['closure', 'jit'], handwritten: 2, peer: 1 / 1.5 },
]

/** The fastest peer is the one with the least mean, since an application picks one library for all its data. */
function applicationVerdicts(column: ApplicationColumn, peers: readonly string[]): Verdict[] {
  const { rows, heading } = column
  const limits = APPLICATION.find(
    ({ runtime, cold }) => column.runtime.startsWith(runtime) && column.cold === cold,
  )
  if (!limits) return []
  const [fastest] = peers
    .filter((peer) => rows.every(({ cells }) => cells.has(peer)))
    .toSorted((a, b) => meanRatio(rows, a) - meanRatio(rows, b))
  return limits.engines
    .flatMap((engine) => [`${engine}-chains`, `${engine}-paths`])
    .flatMap((author) => {
      const against = (label: string, rival: string, limit: number): Verdict => ({
        target: `${author} against ${label}, mean of the application on ${heading}`,
        limit,
        measured: meanRatio(rows, author, [rival]),
      })
      return [
        against(BASELINE, BASELINE, limits.handwritten),
        ...(fastest && limits.peer
          ? [{ ...against('the fastest peer', fastest, limits.peer), where: fastest }]
          : []),
      ]
    })
}

/** Recipes against immer with the same settings, and compiled code against handwritten. */
function recipeVerdicts({ rows, heading, runtime, cold }: ApplicationColumn): Verdict[] {
  const against = (author: string, rival: string, limit: number): Verdict => ({
    target: `${author} against ${rival}, mean of the application on ${heading}`,
    limit,
    measured: meanRatio(rows, author, [rival]),
  })
  const compiled = ['chains', 'paths', 'recipes', 'drafts'].map((form) =>
    against(`compiled-${form}`, BASELINE, cold ? 1.5 : 1.25),
  )
  if (cold) return compiled
  return [
    against('refracto-immer', 'immer', runtime.startsWith('Node 24.') ? 0.6 : 0.9),
    ...['freezing', 'patches'].map((form) => against(`refracto-immer-${form}`, `immer-${form}`, 0.9)),
    against('draft', 'immer', 1),
    ...compiled,
  ]
}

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
  const slices = (sort: string): Row[] => rows.filter(({ scenario }) => scenario.startsWith(`slice-${sort}`))
  const hasLargeBank = rows.some(({ cells }) => cells.has('closure-sites'))
  const long = rows.filter(({ scenario }) => scenario.startsWith('rows-'))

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
      most(engine, BASELINE, name, inScenarios(name), 2.5),
    ),
  ]

  const verdicts: Verdict[] = [
    ...applicationColumns(results).flatMap((column) => applicationVerdicts(column, peers)),
    ...applicationColumns(results).flatMap(recipeVerdicts),
    mean('refracto-immer', 'immer', 'long collections', long, 0.7),
    most('refracto-immer', 'immer', 'long collection', long, 1.2),
    mean('refracto-immer-arrays', 'immer-arrays', 'long collections', long, 1),
    ...['rtk-refracto', 'rtk-compiled'].map((name) =>
      mean(name, 'rtk-immer', 'small reducers', slices('small'), 0.35),
    ),
    mean('rtk-refracto', 'rtk-immer', 'long reducers', slices('long'), 0.5),
    most('rtk-refracto', 'rtk-immer', 'long reducer', slices('long'), 0.8),
    most('rtk-refracto', 'rtk-immer', 'optimistic update', slices('query'), 1),
    mean('rtk-compiled', 'rtk-immer', 'long reducers', slices('long'), 0.15),
    most('rtk-compiled', 'rtk-immer', 'long reducer', slices('long'), 0.3),
    most('rtk-compiled', 'rtk-refracto', 'reducer', inGroup('slices'), NOISE),
    most('compiled', BASELINE, 'read', inGroup('read'), 1.25),
    most('compiled', BASELINE, 'each-10k', inScenarios('each-10k'), 1.25),
    // With its small bank of sites the default engine is held to its peers, and with the large one to handwritten code.
    mean('closure', 'the fastest peer', AFTER_OTHERS, inGroup('after-60'), 1),
    mean(hasLargeBank ? 'closure-sites' : 'closure', BASELINE, AFTER_OTHERS, inGroup('after-60'), 1.3),
    mean('jit', BASELINE, AFTER_OTHERS, inGroup('after-60'), 1),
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
