import { change, fields } from '@refracto/tooling/paths/moves'
import { operationsWith } from '../paths/updates.js'
import type { Scenario } from '../scenario.js'

/** Far more than the default engine has sites for. */
export const CROWD_SIZE = 400

export interface Crowd {
  readonly events: readonly object[]
  /** Each is a path into one of the events. */
  readonly places: readonly { readonly event: number; readonly keys: readonly string[] }[]
}

const crowdIn = (text: string): Crowd => JSON.parse(text)

export default [
  {
    name: 'crowd',
    title: `${CROWD_SIZE} different paths into webhook events, all hot, in turn`,
    group: 'crowd',
    document: 'crowd',
    source: (text) => crowdIn(text).events,
    operations: operationsWith([], (along, text) => {
      const updates = crowdIn(text).places.map(({ event, keys }) => ({
        event,
        update: along(fields(...keys), change),
      }))
      return (events: readonly unknown[]) => {
        const next = events.slice()
        for (const { event, update } of updates) next[event] = update(events[event])
        return next
      }
    }),
  } satisfies Scenario,
]
