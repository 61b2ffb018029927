// One contender in one scenario, in a process or a worker of its own. It answers the runner's requests in turn.

import type { Contender } from '../contenders.js'
import { adaptEngine } from '../libraries/engine.js'
import type { Adapter, Exercise, Nest } from '../libraries/index.js'
import type { Move } from '../paths/moves.js'
import {
  type Input,
  type Operation,
  type ReadyScenario,
  type Scenario,
  times,
  withText,
} from '../scenario.js'
import { type Sample, takeSample, verify } from '../verify.js'
import { Stopwatch, timeOnce } from './measure.js'

/** Where a scenario comes from: a file in `scenarios/`, without its extension, or the user's own path. */
export type Origin =
  | { readonly file: string; readonly name: string }
  | { readonly path: string; readonly moves: readonly Move[] }

export interface Job {
  readonly origin: Origin
  /** The text of the scenario's document. */
  readonly text: string
  readonly contender: Contender
}

export type Request =
  | { readonly type: 'first use'; readonly job: Job }
  | { readonly type: 'prepare'; readonly job: Job; readonly otherPaths: number; readonly youngHeap: number }
  | { readonly type: 'warm up'; readonly input: Input; readonly milliseconds: number }
  | { readonly type: 'time'; readonly milliseconds: number }
  | { readonly type: 'result' }
  | { readonly type: 'verify' }

export type Reply = { readonly value?: unknown } | { readonly error: string }

interface Subject {
  readonly scenario: ReadyScenario
  readonly operation: Operation<unknown>
  readonly exercise: Exercise
}

const CALLS_PER_PATH = 60

async function loadLibrary({ name, role }: Contender): Promise<Adapter> {
  return role === 'engine'
    ? adaptEngine(await import(`../../../packages/refracto/dist/engines/${name}.js`))
    : import(`../libraries/${name}.ts`)
}

async function loadScenario(origin: Origin): Promise<Scenario | undefined> {
  if ('moves' in origin)
    return (await import('../paths/own-scenario.js')).ownScenario(origin.path, origin.moves)
  const inFile: Scenario[] = (await import(`../scenarios/${origin.file}.ts`)).default
  return inFile.find(({ name }) => name === origin.name)
}

async function load({ origin, text, contender }: Job): Promise<Subject> {
  const definition = await loadScenario(origin)
  const scenario = definition && withText(definition, () => text)
  const prepare = scenario?.operations[contender.library]
  if (!scenario || !prepare) throw new Error('It cannot express this scenario.')
  const { library, exercise } = await loadLibrary(contender)
  return { scenario, operation: prepare(library), exercise }
}

function useElsewhere(exercise: Exercise, paths: number): void {
  for (let path = 0; path < paths; path++) {
    const [a, b, c] = [`a${path}`, `b${path}`, `c${path}`]
    const source: Nest = JSON.parse(
      JSON.stringify({ other: {}, [a]: { [b]: times(2, (n) => ({ n, [c]: 0 })), other: [] } }),
    )
    for (const operation of exercise(a, b, c)) for (let n = 0; n < CALLS_PER_PATH; n++) operation(source, n)
  }
}

/** The first use of a page of memory is slow, so this goes through the whole young generation before any timing. */
function touchHeap(megabytes: number): void {
  const garbage: unknown[] = []
  // It has two halves, and a block is 8 kB.
  for (let block = 0; block < megabytes * 280; block++) garbage[0] = Array(1000).fill(0)
}

async function timeFirstUse(job: Job): Promise<number> {
  const { scenario, operation } = await load(job)
  const source = scenario.source()
  const nanoseconds = timeOnce(() => operation(source, 1))
  verify(operation, scenario)
  return nanoseconds
}

let prepared: (Subject & { readonly firstSample: Sample }) | undefined
let stopwatch: Stopwatch | undefined

async function obey(request: Request): Promise<unknown> {
  if (request.type === 'first use') return timeFirstUse(request.job)
  if (request.type === 'prepare') {
    const subject = await load(request.job)
    touchHeap(request.youngHeap)
    useElsewhere(subject.exercise, request.otherPaths)
    prepared = { ...subject, firstSample: takeSample(subject.operation, subject.scenario) }
    return undefined
  }
  if (!prepared) throw new Error('The cell is not prepared.')
  const { scenario, operation, firstSample } = prepared
  switch (request.type) {
    case 'warm up':
      stopwatch = new Stopwatch(operation, scenario.source(), request.input)
      return stopwatch.warmUp(request.milliseconds)
    case 'time':
      return stopwatch?.time(request.milliseconds)
    case 'result':
      return stopwatch?.result()
    default:
      // Only after all timing: handwritten code would leave hidden classes that speed up the contender's copies.
      return verify(operation, scenario, firstSample)
  }
}

export async function answer(request: Request): Promise<Reply> {
  try {
    return { value: await obey(request) }
  } catch (error) {
    return { error: String(error) }
  }
}
