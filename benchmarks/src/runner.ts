import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import type { ListedScenario } from './catalogue.js'
import type { Job, Request } from './cell/cell.js'
import { type Measurement, quartiles } from './cell/measure.js'
import type { Contender } from './contenders.js'
import type { Connection, Host, OpenHost } from './hosts/host.js'
import { type Cell, FORMAT, type Results } from './results.js'
import { type Input, inputsOf } from './scenario.js'

export interface Plan {
  readonly scenarios: readonly ListedScenario[]
  readonly contenders: readonly Contender[]
  readonly openHost: OpenHost
  readonly full: boolean
}

/**
 * `warmUp` and `slice` are milliseconds. A first use gives only one sample, so it gets `coldStarts` processes. A
 * process takes long to touch its `youngHeap`, in megabytes, for the first time.
 */
const EFFORT = {
  quick: { otherPaths: 24, warmUp: 30, slice: 2, rounds: 5, coldStarts: 2, youngHeap: 4 },
  full: { otherPaths: 40, warmUp: 300, slice: 5, rounds: 30, coldStarts: 15, youngHeap: 16 },
}

/** A crowd has hundreds of optics to warm up, and not one. */
const CROWD_WARM_UP = 10

type Effort = (typeof EFFORT)['quick']

/** What one set of cells times: a scenario, with one input or with one after another. */
interface Row {
  readonly scenario: ListedScenario
  readonly inputs: readonly Input[]
}

/** One contender's cell, while it runs. */
class Entrant {
  #connection: Connection | undefined

  constructor(
    readonly host: Host,
    readonly scenario: ListedScenario,
    readonly contender: Contender,
    readonly youngHeap: number,
  ) {}

  get job(): Job {
    return { origin: this.scenario.origin, text: this.scenario.text(), contender: this.contender }
  }

  /** `Value` is what `cell.ts` answers to that type of request. */
  async ask<Value>(request: Request): Promise<Value> {
    this.#connection ??= this.host.connect(this.youngHeap)
    const reply = await this.#connection.ask(request)
    if ('error' in reply)
      throw new Error(`${this.contender.name} failed in ${this.scenario.name}:\n${reply.error}`)
    return reply.value as Value
  }

  cell(input: Input, measurement: Measurement): Cell {
    return { scenario: this.scenario.name, input, contender: this.contender.name, ...measurement }
  }

  stop(): void {
    this.#connection?.stop()
    this.#connection = undefined
  }
}

/** For work that is not timed. After a failure, nothing more is started. */
async function twoAtATime(
  entrants: readonly Entrant[],
  work: (each: Entrant) => Promise<void>,
): Promise<void> {
  const waiting = [...entrants]
  async function takeTurns(): Promise<void> {
    try {
      for (let next = waiting.shift(); next; next = waiting.shift()) await work(next)
    } finally {
      waiting.length = 0
    }
  }
  await Promise.all([takeTurns(), takeTurns()])
}

/**
 * A machine's speed drifts from one second to the next. So the cells of a row all get ready first, and then take
 * short turns, one at a time: whatever the machine does, it does to them all.
 */
async function runRow(
  entrants: readonly Entrant[],
  { scenario, inputs }: Row,
  effort: Effort,
): Promise<Cell[]> {
  const { otherPaths, warmUp, slice, rounds, youngHeap } = effort
  const host = entrants[0]?.host
  const milliseconds = scenario.group === 'crowd' ? warmUp * CROWD_WARM_UP : warmUp
  const cells: Cell[] = []
  await twoAtATime(entrants, (each) => each.ask({ type: 'prepare', job: each.job, otherPaths, youngHeap }))
  for (const input of inputs) {
    await twoAtATime(entrants, (each) => each.ask({ type: 'warm up', input, milliseconds }))
    host?.pin?.(true)
    for (let round = 0; round < rounds; round++) {
      for (const each of entrants) await each.ask({ type: 'time', milliseconds: slice })
    }
    for (const each of entrants) cells.push(each.cell(input, await each.ask({ type: 'result' })))
    host?.pin?.(false)
  }
  await twoAtATime(entrants, (each) => each.ask({ type: 'verify' }))
  return cells
}

async function runColdRow(entrants: readonly Entrant[], _: Row, { coldStarts }: Effort): Promise<Cell[]> {
  const samples = new Map(entrants.map((each): [Entrant, number[]] => [each, []]))
  for (let round = 0; round < coldStarts; round++) {
    for (const [each, times] of samples) {
      times.push(await each.ask({ type: 'first use', job: each.job }))
      each.stop()
    }
  }
  return Array.from(samples, ([each, times]) => each.cell('fixed', { ...quartiles(times), bytes: null }))
}

async function measure(plan: Plan, host: Host, onProgress: (line: string) => void): Promise<Cell[]> {
  const { scenarios, contenders, full } = plan
  const effort = EFFORT[full ? 'full' : 'quick']
  // Starting processes is most of a quick run, so there each one times both inputs.
  const rows = scenarios.flatMap((scenario): Row[] => {
    const inputs = inputsOf(scenario)
    return full ? inputs.map((input) => ({ scenario, inputs: [input] })) : [{ scenario, inputs }]
  })
  const cells: Cell[] = []
  for (const [index, row] of rows.entries()) {
    const { scenario, inputs } = row
    onProgress(`[${index + 1}/${rows.length}] ${scenario.name}, ${inputs.join(' and ')}`)
    const entrants = contenders
      .filter(({ library }) => scenario.operations[library])
      .map((contender) => new Entrant(host, scenario, contender, effort.youngHeap))
    const run = scenario.group === 'first use' ? runColdRow : runRow
    try {
      cells.push(...(await run(entrants, row, effort)))
    } finally {
      for (const each of entrants) each.stop()
    }
  }
  return cells
}

export async function runPlan(plan: Plan, onProgress: (line: string) => void): Promise<Results> {
  const versions: Record<string, string> = manifest.devDependencies
  const folder = mkdtempSync(join(tmpdir(), 'refracto-bench-'))
  let host: Host | undefined
  try {
    host = await plan.openHost(folder)
    return {
      format: FORMAT,
      date: new Date().toISOString(),
      runtime: host.name,
      machine: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`,
      full: plan.full,
      scenarios: plan.scenarios.map(({ name, title, group }) => ({ name, title, group })),
      contenders: plan.contenders.map(({ name, role }) => ({ name, role, version: versions[name] ?? null })),
      cells: await measure(plan, host, onProgress),
    }
  } finally {
    await host?.close?.()
    // A browser's helpers may still be writing to its profile. A folder left behind is not worth losing the run for.
    await rm(folder, { recursive: true, force: true, maxRetries: 10 }).catch(() =>
      onProgress(`Could not remove ${folder}.`),
    )
  }
}
