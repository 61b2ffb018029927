// What a cell makes of a generated module.

import type { Libraries } from '../libraries/index.js'
import type { Operation, Scenario } from '../scenario.js'
import type { Action } from './actions.js'

export type Reducer = (state: unknown, action: Action) => unknown

export interface ReducerModule {
  readonly reducers: readonly Reducer[]
}

/** An application's text is this, as JSON. */
export interface Workload {
  readonly document: unknown
  readonly rounds: readonly (readonly Action[])[]
}

/** A cold figure is the time of this many rounds. */
export const COLD_ROUNDS = 10

const workloadIn = (text: string): Workload => JSON.parse(text)

/** Call `n`, counted from 1, is one round: each reducer in turn, on the result of the one before. */
function inTurn({ reducers }: ReducerModule, text: string): Operation<unknown> {
  const { rounds } = workloadIn(text)
  return (source, n) => {
    // A round has an action for each reducer, and checking so here would be timed.
    const actions = rounds[(n + rounds.length - 1) % rounds.length] as readonly Action[]
    let state = source
    for (let at = 0; at < reducers.length; at++)
      state = (reducers[at] as Reducer)(state, actions[at] as Action)
    return state
  }
}

export function applicationScenario(
  library: keyof Libraries,
  own: ReducerModule,
  handwritten: ReducerModule,
): Scenario {
  return {
    name: 'application',
    title: 'Reducers in turn',
    group: 'application',
    source: (text) => workloadIn(text).document,
    operations: {
      [library]: (_: unknown, text: string) => inTurn(own, text),
      handwritten: (_, text) => inTurn(handwritten, text),
    },
  }
}
