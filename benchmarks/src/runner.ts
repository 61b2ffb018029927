import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import type { ListedScenario } from './catalogue.js'
import { bundleCell, CellProcess } from './cell-process.js'
import type { Job } from './cell.js'
import type { Contender } from './contenders.js'
import { type Measurement, quartiles } from './measure.js'
import { type Cell, FORMAT, type Results } from './results.js'
import { inputsOf } from './scenario.js'

export interface Plan {
  readonly scenarios: readonly ListedScenario[]
  readonly contenders: readonly Contender[]
  /** The executable that runs the cells. */
  readonly runtime: string
  readonly full: boolean
}

/** `warmUp` and `slice` are milliseconds. A first use gives only one sample, so it gets `coldStarts` processes. */
const EFFORT = {
  quick: { otherPaths: 24, warmUp: 40, slice: 3, rounds: 8, coldStarts: 3 },
  full: { otherPaths: 40, warmUp: 300, slice: 5, rounds: 40, coldStarts: 15 },
}

type Effort = (typeof EFFORT)['quick']
type Start = (job: Job) => CellProcess

const cellOf = ({ scenario, input, contender }: Job, measurement: Measurement): Cell => ({
  scenario,
  input,
  contender: contender.name,
  ...measurement,
})

/**
 * A machine's speed drifts from one second to the next. So the processes of a row all get ready first, and then
 * take short turns, one at a time: whatever the machine does, it does to them all.
 */
async function runRow(jobs: readonly Job[], start: Start, { slice, rounds }: Effort): Promise<Cell[]> {
  const waiting = [...jobs]
  const processes: CellProcess[] = []
  async function getReady(): Promise<void> {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const started = start(job)
      processes.push(started)
      await started.reply()
      started.pin()
    }
  }
  try {
    await Promise.all([getReady(), getReady()])
    for (let round = 0; round < rounds; round++) for (const each of processes) await each.ask(slice)
    const cells: Cell[] = []
    for (const each of processes) cells.push(cellOf(each.job, await each.ask(null)))
    return cells
  } finally {
    waiting.length = 0
    for (const each of processes) each.stop()
  }
}

async function runColdRow(jobs: readonly Job[], start: Start, { coldStarts }: Effort): Promise<Cell[]> {
  const samples = new Map(jobs.map((job): [Job, number[]] => [job, []]))
  for (let round = 0; round < coldStarts; round++) {
    for (const [job, times] of samples) times.push(await start(job).reply())
  }
  return Array.from(samples, ([job, times]) => cellOf(job, { ...quartiles(times), bytes: null }))
}

function nameOf(runtime: string): string {
  const name = "globalThis.Bun ? 'Bun ' + Bun.version : 'Node ' + process.versions.node"
  return execFileSync(runtime, ['-p', name], { encoding: 'utf8' }).trim()
}

export async function runPlan(plan: Plan, onProgress: (line: string) => void): Promise<Results> {
  const { scenarios, contenders, runtime, full } = plan
  const effort = EFFORT[full ? 'full' : 'quick']
  const rows = scenarios.flatMap((scenario) => inputsOf(scenario).map((input) => ({ scenario, input })))
  const cells: Cell[] = []
  const folder = mkdtempSync(join(tmpdir(), 'refracto-bench-'))
  try {
    const script = bundleCell(folder)
    const start: Start = (job) => new CellProcess(runtime, script, job)
    for (const [index, { scenario, input }] of rows.entries()) {
      onProgress(`[${index + 1}/${rows.length}] ${scenario.name}, ${input}`)
      const jobs = contenders
        .filter(({ library }) => scenario.operations[library])
        .map((contender) => ({
          file: scenario.file,
          scenario: scenario.name,
          contender,
          input,
          warmUp: effort.warmUp,
          otherPaths: effort.otherPaths,
        }))
      cells.push(...(await (scenario.group === 'first use' ? runColdRow : runRow)(jobs, start, effort)))
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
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
}
