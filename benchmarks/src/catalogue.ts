import { readdirSync } from 'node:fs'
import { parse } from 'node:path'
import { type Author, authorsOf } from './application/authors.js'
import type { Origin } from './cell/job.js'
import { type Contender, contendersWith, SPECIALISTS } from './contenders.js'
import { textOf } from './documents.js'
import { type Group, type ReadyScenario, type Scenario, withText } from './scenario.js'

export type ListedScenario = ReadyScenario & { readonly origin: Origin }

const GROUPS: readonly Group[] = [
  'write',
  'real',
  'after-60',
  'crowd',
  'read',
  'inline',
  'ready-made',
  'trees',
  'recipes',
  'slices',
  'first use',
]

const namesIn = (folder: string): string[] =>
  readdirSync(new URL(folder, import.meta.url)).map((file) => parse(file).name)

/** Every engine that has an import path is a contender. */
export const contenders: Contender[] = contendersWith(namesIn('../../packages/refracto/src/engines'))

export const allContenders: Contender[] = [...contenders, ...SPECIALISTS]

export const authors: Author[] = allContenders.flatMap(authorsOf)

async function load(file: string): Promise<ListedScenario[]> {
  const inFile: Scenario[] = (await import(`./scenarios/${file}.ts`)).default
  return inFile.map((scenario) => ({
    ...withText(scenario, () => (scenario.document ? textOf(scenario.document) : '')),
    origin: { file, name: scenario.name },
  }))
}

/** Every scenario that a file in `scenarios/` exports. */
export const scenarios: ListedScenario[] = (await Promise.all(namesIn('scenarios').map(load)))
  .flat()
  .toSorted(
    (a, b) =>
      GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
      a.name.localeCompare(b.name, 'en', { numeric: true }),
  )
