import { change, type Move } from '@refracto/tooling/paths/moves'
import type { Scenario } from '../scenario.js'
import { operationsAlong } from './updates.js'

export const OWN_SCENARIO = 'your-data'

/** The scenario of `--data` and `--path`. */
export function ownScenario(path: string, moves: readonly Move[]): Scenario {
  return {
    name: OWN_SCENARIO,
    title: `Change ${path}`,
    group: 'real',
    source: (text) => JSON.parse(text),
    operations: operationsAlong(moves, change),
  }
}
