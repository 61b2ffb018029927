// What a cell times, and what is done to its library beforehand. All of this also runs on Hermes.

import { COLD_ROUNDS } from '../application/in-turn.js'
import type { Adapter, Exercise, Nest } from '../libraries/index.js'
import { type Operation, type ReadyScenario, type Scenario, times, withText } from '../scenario.js'
import type { Job } from './job.js'

export interface Subject {
  readonly scenario: ReadyScenario
  readonly operation: Operation<unknown>
  readonly exercise: Exercise
}

/** An application's module imports its own library, and has other paths enough. */
export const NO_LIBRARY: Adapter = { library: undefined, exercise: () => [] }

const CALLS_PER_PATH = 60

export const CALLS_PER_HOT_OPTIC = 10_000

/** Some operations on a path and a shape that only this `name` has. */
function otherWork(exercise: Exercise, name: string): { source: Nest; operations: Operation<Nest>[] } {
  const [a, b, c] = [`a${name}`, `b${name}`, `c${name}`]
  const source: Nest = JSON.parse(
    JSON.stringify({ other: {}, [a]: { [b]: times(2, (n) => ({ n, [c]: 0 })), other: [] } }),
  )
  return { source, operations: exercise(a, b, c) }
}

export function useElsewhere(exercise: Exercise, paths: number): void {
  for (let path = 0; path < paths; path++) {
    const { source, operations } = otherWork(exercise, String(path))
    for (const operation of operations) for (let n = 0; n < CALLS_PER_PATH; n++) operation(source, n)
  }
}

function heatOthers(exercise: Exercise, optics: number): void {
  for (let optic = 0; optic < optics; optic++) {
    const { source, operations } = otherWork(exercise, `Hot${optic}`)
    const [write] = operations
    if (write) for (let n = 1; n <= CALLS_PER_HOT_OPTIC; n++) write(source, n)
  }
}

export function subjectOf(
  definition: Scenario | undefined,
  { library, exercise }: Adapter,
  { text, contender }: Job,
): Subject {
  const scenario = definition && withText(definition, () => text)
  const prepare = scenario?.operations[contender.library]
  if (!scenario || !prepare) throw new Error('It cannot express this scenario.')
  heatOthers(exercise, scenario.hotOptics ?? 0)
  return { scenario, operation: prepare(library), exercise }
}

/** What a cold figure times, with its source already parsed. */
export function firstCallsOf({ scenario, operation }: Subject): () => unknown {
  const source = scenario.source()
  if (scenario.group !== 'application') return () => operation(source, 1)
  return () => {
    let state = source
    for (let round = 1; round <= COLD_ROUNDS; round++) state = operation(state, round)
    return state
  }
}
