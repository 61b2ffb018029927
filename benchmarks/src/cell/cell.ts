// One contender in one scenario, in a process or a worker of its own. It answers the runner's requests in turn.

import { applicationScenario, type ReducerModule } from '../application/in-turn.js'
import type { Contender } from '../contenders.js'
import { adaptEngine } from '../libraries/engine.js'
import type { Adapter } from '../libraries/index.js'
import type { Input, Scenario } from '../scenario.js'
import { type Sample, takeSample, verify } from '../verify.js'
import type { Job } from './job.js'
import { Stopwatch, timeOnce } from './measure.js'
import { firstCallsOf, NO_LIBRARY, type Subject, subjectOf, useElsewhere } from './subject.js'

export type Request =
  | { readonly type: 'first use'; readonly job: Job; readonly youngHeap: number }
  | { readonly type: 'prepare'; readonly job: Job; readonly otherPaths: number; readonly youngHeap: number }
  | { readonly type: 'warm up'; readonly input: Input; readonly milliseconds: number }
  | { readonly type: 'time'; readonly milliseconds: number }
  | { readonly type: 'result' }
  | { readonly type: 'verify' }

export type Reply = { readonly value?: unknown } | { readonly error: string }

async function loadLibrary({ name, role }: Contender): Promise<Adapter> {
  return role === 'engine'
    ? adaptEngine(await import(`../../../packages/refracto/dist/engines/${name}.js`))
    : import(`../libraries/${name}.ts`)
}

/** It lies beside this file's bundle. */
const loadReducers = (file: string): Promise<ReducerModule> => import(new URL(file, import.meta.url).href)

async function loadScenario({ origin, contender }: Job): Promise<Scenario | undefined> {
  if ('reducers' in origin) {
    const [own, handwritten] = [await loadReducers(origin.reducers), await loadReducers(origin.handwritten)]
    return applicationScenario(contender.library, own, handwritten)
  }
  if ('moves' in origin)
    return (await import('../paths/own-scenario.js')).ownScenario(origin.path, origin.moves)
  const inFile: Scenario[] = (await import(`../scenarios/${origin.file}.ts`)).default
  return inFile.find(({ name }) => name === origin.name)
}

async function load(job: Job): Promise<Subject> {
  const definition = await loadScenario(job)
  return subjectOf(definition, 'reducers' in job.origin ? NO_LIBRARY : await loadLibrary(job.contender), job)
}

/** The first use of a page of memory is slow, so this goes through the whole young generation before any timing. */
function touchHeap(megabytes: number): void {
  const garbage: unknown[] = []
  // It has two halves, and a block is 8 kB.
  for (let block = 0; block < megabytes * 280; block++) garbage[0] = Array(1000).fill(0)
}

let prepared: (Subject & { readonly samples: readonly Sample[] }) | undefined
let stopwatch: Stopwatch | undefined

async function timeFirstUse(job: Job, youngHeap: number): Promise<number> {
  prepared = { ...(await load(job)), samples: [] }
  const firstCalls = firstCallsOf(prepared)
  // Otherwise the calls would pay for moving the document, just parsed, out of the young generation.
  if (prepared.scenario.group === 'application') touchHeap(youngHeap)
  return timeOnce(firstCalls)
}

async function obey(request: Request): Promise<unknown> {
  if (request.type === 'first use') return timeFirstUse(request.job, request.youngHeap)
  if (request.type === 'prepare') {
    const subject = await load(request.job)
    touchHeap(request.youngHeap)
    useElsewhere(subject.exercise, request.otherPaths)
    prepared = { ...subject, samples: [takeSample(subject.operation, subject.scenario)] }
    return undefined
  }
  if (!prepared) throw new Error('The cell is not prepared.')
  const { scenario, operation, samples } = prepared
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
      return verify(operation, scenario, ...samples)
  }
}

export async function answer(request: Request): Promise<Reply> {
  try {
    return { value: await obey(request) }
  } catch (error) {
    return { error: String(error) }
  }
}
