import { once, textOf } from '../documents.js'
import type { DocumentName } from '../scenario.js'
import { roundsFor } from './actions.js'
import { COLD_ROUNDS, type Workload } from './in-turn.js'
import { evenlyFrom, type Kind, kindsIn } from './kinds.js'

export const REDUCERS = 100

/** The reducers for one document, timed hot or cold. */
export interface Application {
  readonly name: string
  readonly title: string
  readonly group: 'application'
  readonly cold: boolean
  /** What its files are called. */
  readonly document: string
  readonly kinds: () => readonly Kind[]
  /** Its `Workload`, as JSON. */
  readonly text: () => string
}

/** A hot and a cold one. `subject` says what the reducers are, for the titles. */
export function applicationsOver(
  document: string,
  subject: string,
  read: () => unknown,
): [Application, Application] {
  const data = once(read)
  const kinds = once(() => evenlyFrom(kindsIn(data()), REDUCERS))
  const text = once(() => JSON.stringify({ document: data(), rounds: roundsFor(kinds()) } satisfies Workload))
  const shared = { group: 'application', document, kinds, text } as const
  return [
    { ...shared, name: `app-${document}`, title: `${subject}: a round, hot`, cold: false },
    { ...shared, name: `cold-${document}`, title: `${subject}: the first ${COLD_ROUNDS} rounds`, cold: true },
  ]
}

const DOCUMENTS: readonly (readonly [string, DocumentName, string])[] = [
  ['countries', 'countries', 'a list of countries'],
  ['tree', 'syntax tree', 'a syntax tree'],
  ['webhooks', 'webhooks', 'webhook events'],
]

export const applications: Application[] = DOCUMENTS.flatMap(([name, document, what]) =>
  applicationsOver(name, `${REDUCERS} reducers on ${what}`, () => JSON.parse(textOf(document))),
)
