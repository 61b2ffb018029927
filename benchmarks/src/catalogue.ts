import { readdirSync } from 'node:fs'
import { parse } from 'node:path'
import { type Contender, contendersWith } from './contenders.js'
import type { Group, Scenario } from './scenario.js'

export type ListedScenario = Scenario & { readonly file: string }

const GROUPS: readonly Group[] = ['write', 'read', 'inline', 'first use']

const namesIn = (folder: string): string[] =>
  readdirSync(new URL(folder, import.meta.url)).map((file) => parse(file).name)

/** Every engine that has an import path is a contender. */
export const contenders: Contender[] = contendersWith(namesIn('../../packages/refracto/src/engines'))

async function load(file: string): Promise<ListedScenario[]> {
  const inFile: Scenario[] = (await import(`./scenarios/${file}.ts`)).default
  return inFile.map((scenario) => ({ ...scenario, file }))
}

/** Every scenario that a file in `scenarios/` exports. */
export const scenarios: ListedScenario[] = (await Promise.all(namesIn('scenarios').map(load)))
  .flat()
  .toSorted(
    (a, b) =>
      GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
      a.name.localeCompare(b.name, 'en', { numeric: true }),
  )
