import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import manifest from '../package.json' with { type: 'json' }
import type { ListedScenario } from './catalogue.js'
import type { Job } from './cell.js'
import type { Contender } from './contenders.js'
import { type Budget, type Measurement, quartiles } from './measure.js'
import { type Cell, FORMAT, type Results } from './results.js'
import { inputsOf } from './scenario.js'

export interface Plan {
  readonly scenarios: readonly ListedScenario[]
  readonly contenders: readonly Contender[]
  /** The executable that runs the cells. */
  readonly runtime: string
  readonly full: boolean
}

/** The time for a cell, and how many fresh processes a first use gets, since each gives only one sample. */
const EFFORT: Record<'quick' | 'full', Budget & { readonly coldStarts: number }> = {
  quick: { warmUp: 60, timed: 40, coldStarts: 3 },
  full: { warmUp: 300, timed: 300, coldStarts: 15 },
}

/** Bundled as an application would be. Each library becomes one file, so a process starts quickly. */
function bundleCell(outdir: string): string {
  buildSync({
    entryPoints: [fileURLToPath(new URL('cell.ts', import.meta.url))],
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  return join(outdir, 'cell.mjs')
}

/** Nothing else in the environment, such as NODE_OPTIONS, may reach a measurement. */
const env = { PATH: process.env.PATH, NODE_ENV: 'production' }

function runJob(runtime: string, script: string, job: Job): Measurement {
  const { status, stdout, stderr } = spawnSync(runtime, [script, JSON.stringify(job)], {
    encoding: 'utf8',
    env,
  })
  if (status !== 0) throw new Error(`${job.contender.name} failed in ${job.scenario}:\n${stderr}`)
  return JSON.parse(stdout)
}

function nameOf(runtime: string): string {
  const name = "globalThis.Bun ? 'Bun ' + Bun.version : 'Node ' + process.versions.node"
  return execFileSync(runtime, ['-p', name], { encoding: 'utf8' }).trim()
}

/** Runs the cells one after another, so that they do not compete for the processor. */
export function runPlan(plan: Plan, onProgress: (done: number, total: number, job: Job) => void): Results {
  const { scenarios, contenders, runtime, full } = plan
  const { coldStarts, ...budget } = EFFORT[full ? 'full' : 'quick']
  const jobs = scenarios.flatMap((scenario) =>
    inputsOf(scenario).flatMap((input) =>
      contenders
        .filter(({ library }) => scenario.operations[library])
        .map((contender) => ({
          scenario,
          job: { file: scenario.file, scenario: scenario.name, contender, input, budget },
        })),
    ),
  )
  const folder = mkdtempSync(join(tmpdir(), 'refracto-bench-'))
  try {
    const script = bundleCell(folder)
    const cells = jobs.map(({ scenario, job }, done): Cell => {
      onProgress(done, jobs.length, job)
      const once = (): Measurement => runJob(runtime, script, job)
      const measurement =
        scenario.group === 'first use'
          ? { ...quartiles(Array.from({ length: coldStarts }, () => once().median)), bytes: null }
          : once()
      return { scenario: job.scenario, input: job.input, contender: job.contender.name, ...measurement }
    })
    const versions: Record<string, string> = manifest.dependencies
    return {
      format: FORMAT,
      date: new Date().toISOString(),
      runtime: nameOf(runtime),
      machine: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`,
      full,
      scenarios: scenarios.map(({ name, title, group }) => ({ name, title, group })),
      contenders: contenders.map(({ name, role }) => ({ name, role, version: versions[name] ?? null })),
      cells,
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
