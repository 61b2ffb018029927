// Real documents. The handwritten code is here; `paths/updates.ts` spells the same path in each library.

import { type Change, change, fields, type Move } from '@refracto/tooling/paths/moves'
import { operationsAlong, operationsWith } from '../paths/updates.js'
import { type DocumentName, increment, type Operation, type Scenario } from '../scenario.js'

interface Repository {
  id: number
  size: number
  forks: number
  watchers: number
  open_issues: number
  owner: { id: number }
}

interface PullRequestEvent {
  pull_request: {
    id: number
    commits: number
    additions: number
    deletions: number
    base: { repo: Repository }
  }
}

interface WebhookEvent {
  repository?: Repository
  sender?: { id: number }
}

interface LockFile {
  packages: Record<string, { version: unknown }>
}

const ELEMENTS: Move = { type: 'elements' }
const DEFINED: Move = { type: 'defined' }
const OPEN_ISSUES = fields('pull_request', 'base', 'repo', 'open_issues')
const PACKAGE = 'node_modules/ramda'

function real<S>(
  [name, title]: readonly [string, string],
  document: DocumentName,
  moves: readonly Move[],
  handwritten: Operation<S>,
  changeFocus = increment as Change,
): Scenario {
  const operations = {
    ...operationsAlong(moves, changeFocus),
    handwritten: () => handwritten as Operation<unknown>,
  }
  return { name, title, group: 'real', document, source: (text) => JSON.parse(text), operations }
}

function openIssue(event: PullRequestEvent): PullRequestEvent {
  const { pull_request: request } = event
  const { base } = request
  const repo = { ...base.repo, open_issues: base.repo.open_issues + 1 }
  return { ...event, pull_request: { ...request, base: { ...base, repo } } }
}

/** Reads a result as a view would, which is slower if its objects were left as hash tables. */
function afterReading(event: PullRequestEvent): PullRequestEvent | undefined {
  const { id, commits, additions, deletions, base } = event.pull_request
  const { size, forks, watchers, open_issues: open, owner } = base.repo
  const total = id + commits + additions + deletions + size + forks + watchers + open + owner.id
  return total > 0 ? event : undefined
}

export default [
  real(
    ['real-deep', 'A pull request event: one number, under objects of 46 and 77 keys'],
    'pull request',
    OPEN_ISSUES,
    openIssue,
  ),
  {
    ...real(
      ['real-then-read', 'The same write, and then nine reads of its result'],
      'pull request',
      OPEN_ISSUES,
      openIssue,
    ),
    operations: {
      ...operationsWith(OPEN_ISSUES, (along) => {
        const update = along(OPEN_ISSUES, increment as Change)
        return (event) => afterReading(update(event) as PullRequestEvent)
      }),
      handwritten: () => (event) => afterReading(openIssue(event as PullRequestEvent)),
    },
  } satisfies Scenario,
  real<{ events: WebhookEvent[] }>(
    ['real-shapes', "110 webhook events of many shapes: each one's repository"],
    'events',
    [...fields('events'), ELEMENTS, ...fields('repository'), DEFINED, ...fields('id')],
    (s) => ({
      ...s,
      events: s.events.map((event) =>
        event.repository
          ? { ...event, repository: { ...event.repository, id: event.repository.id + 1 } }
          : event,
      ),
    }),
  ),
  real<{ examples: WebhookEvent[] }[]>(
    ['real-nested', "Each sort of webhook's events, of many shapes: each one's sender"],
    'webhooks',
    [ELEMENTS, ...fields('examples'), ELEMENTS, ...fields('sender'), DEFINED, ...fields('id')],
    (s) =>
      s.map((webhook) => ({
        ...webhook,
        examples: webhook.examples.map((event) =>
          event.sender ? { ...event, sender: { ...event.sender, id: event.sender.id + 1 } } : event,
        ),
      })),
  ),
  real<{ latlng: number[] }[]>(
    ['real-countries', '100 countries of 24 keys: both coordinates of each'],
    'countries',
    [ELEMENTS, ...fields('latlng'), ELEMENTS],
    (s) => s.map((country) => ({ ...country, latlng: country.latlng.map((degrees) => degrees + 1) })),
  ),
  real<{ body: { end: number }[] }>(
    ['real-tree', "A module's syntax tree: each statement, of a few narrow shapes"],
    'syntax tree',
    [...fields('body'), ELEMENTS, ...fields('end')],
    (s) => ({ ...s, body: s.body.map((statement) => ({ ...statement, end: statement.end + 1 })) }),
  ),
  real<LockFile>(
    ['real-record', "This project's lock file: one of its hundreds of packages"],
    'lock file',
    [...fields('packages'), { type: 'key', key: PACKAGE }, ...fields('version')],
    (s) => {
      const entry = s.packages[PACKAGE]
      if (!entry) return s
      return { ...s, packages: { ...s.packages, [PACKAGE]: { ...entry, version: change(entry.version) } } }
    },
    change,
  ),
  real<LockFile>(
    ['real-values', 'The same lock file: each of its packages, of many narrow shapes'],
    'lock file',
    [...fields('packages'), { type: 'values' }, ...fields('version'), DEFINED],
    (s) => {
      // Every value is written anyway, so a loop beats spreading the record first.
      const packages: Record<string, unknown> = {}
      for (const name in s.packages) {
        const entry = s.packages[name]
        packages[name] = entry?.version ? { ...entry, version: change(entry.version) } : entry
      }
      return { ...s, packages }
    },
    change,
  ),
]
