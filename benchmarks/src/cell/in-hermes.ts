// The cells of a heat on Hermes. Its command line cannot read requests, so they all run in one process, each with its
// own copy of its library, and take their turns here. An interpreter has no optimiser for them to confuse.

import type { Move } from '@refracto/tooling/paths/moves'
import { messageOf } from '@refracto/tooling/usage'
import { applicationScenario, type ReducerModule } from '../application/in-turn.js'
import type { Effort } from '../effort.js'
import type { Adapter } from '../libraries/index.js'
import type { Input, Scenario } from '../scenario.js'
import { type Sample, takeSample, verify } from '../verify.js'
import { blockOf } from './block.js'
import { timeFinely } from './coarse-clock.js'
import type { Job } from './job.js'
import { firstCallsOf, NO_LIBRARY, type Subject, subjectOf, useElsewhere } from './subject.js'

/** A job, with the exports of its scenario's module and of a second: its library, or the handwritten reducers. */
export interface Entry {
  readonly job: Job
  readonly load: () => readonly [unknown, unknown]
}

export interface Orders {
  readonly inputs: readonly Input[]
  readonly cold: boolean
  readonly effort: Effort
}

/** Nanoseconds a call, as a list of samples for each input; or why the entry has none. */
export type Outcome =
  | { readonly samples: number[][] }
  | { readonly cannotRun: string }
  | { readonly error: string }

interface Entrant extends Subject {
  readonly earlier: Sample[]
  readonly samples: number[][]
}

/** The clock is coarse and the code slow, so a turn is this many times as long as elsewhere. */
const STRETCH = 5

/** An interpreter needs no warming up, but the JIT compiles a reducer only after some hundred calls. */
const ROUNDS_TO_COMPILE = 150

/** The casts say what `hosts/hermes.ts` bundles for each origin. */
function subjectFor({ job, load }: Entry): Subject {
  const { origin, contender } = job
  const [first, second] = load()
  if ('reducers' in origin) {
    const scenario = applicationScenario(contender.library, first as ReducerModule, second as ReducerModule)
    return subjectOf(scenario, NO_LIBRARY, job)
  }
  const scenario =
    'moves' in origin
      ? (first as { ownScenario(path: string, moves: readonly Move[]): Scenario }).ownScenario(
          origin.path,
          origin.moves,
        )
      : (first as { default: Scenario[] }).default.find(({ name }) => name === origin.name)
  return subjectOf(scenario, second as Adapter, job)
}

/** Nanoseconds a call, over at least `milliseconds`. */
function timeTurn(block: (calls: number) => void, calls: number, milliseconds: number): number {
  let made = 0
  const nanoseconds = timeFinely((start) => {
    for (; Date.now() - start < milliseconds; made += calls) block(calls)
  })
  return nanoseconds / made
}

function timeInTurns(entrants: readonly Entrant[], input: Input, { slice, rounds }: Effort): void {
  const turns = entrants.map(({ operation, scenario, samples }) => {
    const block = blockOf(operation, scenario.source(), input)
    // A block of a tenth of a millisecond hides the cost of reading the clock.
    const calls = Math.ceil(1e5 / timeTurn(block, 1, slice * STRETCH))
    const own: number[] = []
    samples.push(own)
    return () => own.push(timeTurn(block, calls, slice * STRETCH))
  })
  for (let round = 0; round < rounds; round++) for (const turn of turns) turn()
}

function enter(entry: Entry, { cold, effort }: Orders): Entrant | Outcome {
  try {
    const subject = subjectFor(entry)
    if (cold) return { ...subject, earlier: [], samples: [[timeFinely(firstCallsOf(subject))]] }
    useElsewhere(subject.exercise, effort.otherPaths)
    const earlier = [takeSample(subject.operation, subject.scenario)]
    if (entry.job.contender.role === 'engine' && subject.scenario.group === 'application')
      blockOf(subject.operation, subject.scenario.source(), 'chained')(ROUNDS_TO_COMPILE)
    return { ...subject, earlier, samples: [] }
  } catch (error) {
    return { cannotRun: messageOf(error) }
  }
}

function outcomeOf({ operation, scenario, earlier, samples }: Entrant): Outcome {
  try {
    verify(operation, scenario, ...earlier)
    return { samples }
  } catch (error) {
    return { error: messageOf(error) }
  }
}

export function run(entries: readonly Entry[], orders: Orders): Outcome[] {
  const entered = entries.map((entry) => enter(entry, orders))
  const entrants = entered.filter((each) => 'operation' in each)
  if (!orders.cold) for (const input of orders.inputs) timeInTurns(entrants, input, orders.effort)
  return entered.map((each) => ('operation' in each ? outcomeOf(each) : each))
}
