// Measures one cell, in a process of its own, and prints the result. The runner bundles this file first.

import type { Contender } from './contenders.js'
import { adaptEngine } from './libraries/engine.js'
import type { Adapter, Exercise, Nest } from './libraries/index.js'
import { type Budget, measure, type Measurement, measureOnce } from './measure.js'
import { type Input, type Scenario, times } from './scenario.js'
import { verify } from './verify.js'

export interface Job {
  /** The scenario's file, without its extension. */
  readonly file: string
  readonly scenario: string
  readonly contender: Contender
  readonly input: Input
  readonly budget: Budget
}

const OTHER_PATHS = 40
const CALLS_PER_PATH = 60

async function load({ name, role }: Contender): Promise<Adapter> {
  return role === 'engine'
    ? adaptEngine(await import(`../../packages/refracto/dist/engines/${name}.js`))
    : import(`./libraries/${name}.ts`)
}

function useElsewhere(exercise: Exercise): void {
  for (let path = 0; path < OTHER_PATHS; path++) {
    const [a, b, c] = [`a${path}`, `b${path}`, `c${path}`]
    const source: Nest = JSON.parse(
      JSON.stringify({ other: {}, [a]: { [b]: times(2, (n) => ({ n, [c]: 0 })), other: [] } }),
    )
    for (const operation of exercise(a, b, c)) for (let n = 0; n < CALLS_PER_PATH; n++) operation(source, n)
  }
}

async function runJob(job: Job): Promise<Measurement> {
  const scenarios: Scenario[] = (await import(`./scenarios/${job.file}.ts`)).default
  const scenario = scenarios.find(({ name }) => name === job.scenario)
  const prepare = scenario?.operations[job.contender.library]
  if (!scenario || !prepare) throw new Error(`${job.contender.name} has no ${job.scenario}.`)
  const { library, exercise } = await load(job.contender)
  // A contender's `library` names the type of its adapter's.
  const operation = prepare(library as never)
  const source = scenario.source()
  const cold = scenario.group === 'first use' && measureOnce(() => operation(source, 1))
  if (!cold) useElsewhere(exercise)
  verify(operation, scenario)
  const measurement = cold || measure(operation, source, job.input, job.budget)
  // Again, now that any compiler has had its turn.
  verify(operation, scenario)
  return measurement
}

console.log(JSON.stringify(await runJob(JSON.parse(process.argv[2] ?? ''))))
