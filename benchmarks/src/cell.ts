// One cell, in a process of its own. It gets ready, times itself for as many milliseconds as each line of its
// input says, and gives its result when it reads `null`. `CellProcess` is the other end.

import { createInterface } from 'node:readline'
import type { Contender } from './contenders.js'
import { adaptEngine } from './libraries/engine.js'
import type { Adapter, Exercise, Nest } from './libraries/index.js'
import { Stopwatch, timeOnce } from './measure.js'
import { type Input, type Scenario, times } from './scenario.js'
import { verify } from './verify.js'

export interface Job {
  /** The scenario's file, without its extension. */
  readonly file: string
  readonly scenario: string
  readonly contender: Contender
  readonly input: Input
  /** Milliseconds. */
  readonly warmUp: number
  /** How many other paths the library runs first. */
  readonly otherPaths: number
}

const CALLS_PER_PATH = 60

async function load({ name, role }: Contender): Promise<Adapter> {
  return role === 'engine'
    ? adaptEngine(await import(`../../packages/refracto/dist/engines/${name}.js`))
    : import(`./libraries/${name}.ts`)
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
function touchHeap(): void {
  const garbage: unknown[] = []
  for (let block = 0; block < 4500; block++) garbage[0] = Array(1000).fill(0)
}

async function runJob(job: Job): Promise<void> {
  const scenarios: Scenario[] = (await import(`./scenarios/${job.file}.ts`)).default
  const scenario = scenarios.find(({ name }) => name === job.scenario)
  const prepare = scenario?.operations[job.contender.library]
  if (!scenario || !prepare) throw new Error(`${job.contender.name} has no ${job.scenario}.`)
  const { library, exercise } = await load(job.contender)
  // A contender's `library` names the type of its adapter's.
  const operation = prepare(library as never)
  const source = scenario.source()
  if (scenario.group === 'first use') {
    const nanoseconds = timeOnce(() => operation(source, 1))
    verify(operation, scenario)
    return reply(nanoseconds)
  }
  touchHeap()
  useElsewhere(exercise, job.otherPaths)
  verify(operation, scenario)
  const stopwatch = new Stopwatch(operation, source, job.input)
  stopwatch.warmUp(job.warmUp)
  reply('ready')
  for await (const line of createInterface(process.stdin)) {
    const milliseconds: number | null = JSON.parse(line)
    if (milliseconds === null) break
    stopwatch.time(milliseconds)
    reply('timed')
  }
  const measurement = stopwatch.result()
  // Again, now that any compiler has had its turn.
  verify(operation, scenario)
  return reply(measurement)
}

function reply(message: unknown): void {
  console.log(JSON.stringify(message))
}

await runJob(JSON.parse(process.argv[2] ?? ''))
