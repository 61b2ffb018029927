import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { weigh } from './application/weight.js'
import { effortFor } from './effort.js'
import type { Timekeeper } from './hosts/host.js'
import type { Runtime } from './hosts/runtimes.js'
import { applicationHeats, type Plan, scenarioHeats } from './plan.js'
import { type Cell, FORMAT, type Results } from './results.js'

type OnProgress = (line: string) => void

/** What one runtime measured. */
type Part = Pick<Results, 'runtime' | 'scenarios' | 'cells'>

async function measure(plan: Plan, { name, open }: Runtime, onProgress: OnProgress): Promise<Part> {
  const folder = mkdtempSync(join(tmpdir(), 'refracto-bench-'))
  let timekeeper: Timekeeper | undefined
  try {
    timekeeper = await open(folder, onProgress)
    const heats = [...applicationHeats(plan, folder, name === 'hermes'), ...scenarioHeats(plan)]
    const cells: Cell[] = []
    for (const [index, heat] of heats.entries()) {
      onProgress(`[${index + 1}/${heats.length}] ${heat.scenario}, ${heat.inputs.join(' and ')}`)
      cells.push(...(await timekeeper.time(heat)))
    }
    const scenarios = [
      ...plan.applications.map(({ name, title, group, cold }) => ({ name, title, group, cold })),
      ...plan.scenarios.map(({ name, title, group }) => ({ name, title, group })),
    ]
    return { runtime: timekeeper.name, scenarios, cells }
  } finally {
    await timekeeper?.close?.()
    // A browser's helpers may still be writing to its profile. A folder left behind is not worth losing the run for.
    await rm(folder, { recursive: true, force: true, maxRetries: 10 }).catch(() =>
      onProgress(`Could not remove ${folder}.`),
    )
  }
}

/** The hot application on a further runtime, under names of its own. */
async function measureBeside(plan: Plan, runtime: Runtime, onProgress: OnProgress): Promise<Part[]> {
  const applications = plan.applications
    .filter(({ cold }) => !cold)
    .map((each) => ({ ...each, name: `${each.name}@${runtime.name}` }))
  if (!applications.length) return []
  const part = await measure({ ...plan, applications, scenarios: [] }, runtime, onProgress)
  return [{ ...part, scenarios: part.scenarios.map((each) => ({ ...each, runtime: part.runtime })) }]
}

function contendersIn({ scenarios, contenders, applications, authors, full }: Plan): Results['contenders'] {
  const weights =
    applications[0] && weigh(applications[0], authors, effortFor('application', full).coldStarts)
  const versions: Record<string, string> = manifest.devDependencies
  const entrants = [
    ...(scenarios.length ? contenders.map((each) => ({ ...each, family: each.name })) : []),
    ...(applications.length ? authors : []),
  ]
  const listed = entrants.map(({ name, role, family }) => ({
    name,
    role,
    version: versions[family] ?? null,
    weight: weights?.get(name),
  }))
  const roles = [...new Set(listed.map(({ role }) => role))]
  return [...new Map(listed.map((each) => [each.name, each])).values()].toSorted(
    (a, b) => roles.indexOf(a.role) - roles.indexOf(b.role),
  )
}

export async function runPlan(plan: Plan, onProgress: OnProgress): Promise<Results> {
  const date = new Date().toISOString()
  const [first, ...others] = plan.runtimes
  const main = await measure(plan, first, onProgress)
  const parts = [main]
  for (const runtime of others) parts.push(...(await measureBeside(plan, runtime, onProgress)))
  return {
    format: FORMAT,
    date,
    runtime: main.runtime,
    machine: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`,
    full: plan.full,
    scenarios: parts.flatMap(({ scenarios }) => scenarios),
    contenders: contendersIn(plan),
    cells: parts.flatMap(({ cells }) => cells),
  }
}
