// Times a heat in cells that answer requests: processes, or a browser's workers.

import type { Request } from '../cell/cell.js'
import type { Job } from '../cell/job.js'
import { type Measurement, quartiles } from '../cell/measure.js'
import type { Cell } from '../results.js'
import type { Input } from '../scenario.js'
import type { Connection, Heat, Host, Timekeeper } from './host.js'

/** One contender's cell, while it runs. */
class Entrant {
  #connection: Connection | undefined

  constructor(
    readonly host: Host,
    readonly heat: Heat,
    readonly job: Job,
  ) {}

  /** `Value` is what `cell.ts` answers to that type of request. */
  async ask<Value>(request: Request): Promise<Value> {
    this.#connection ??= this.host.connect(this.heat.effort.youngHeap)
    const reply = await this.#connection.ask(request)
    if ('error' in reply)
      throw new Error(`${this.job.contender.name} failed in ${this.heat.scenario}:\n${reply.error}`)
    return reply.value as Value
  }

  cell(input: Input, measurement: Measurement): Cell {
    return { scenario: this.heat.scenario, input, contender: this.job.contender.name, ...measurement }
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
async function runHot(host: Host, entrants: readonly Entrant[], { inputs, effort }: Heat): Promise<Cell[]> {
  const { otherPaths, warmUp, slice, rounds, youngHeap } = effort
  const cells: Cell[] = []
  await twoAtATime(entrants, (each) => each.ask({ type: 'prepare', job: each.job, otherPaths, youngHeap }))
  for (const input of inputs) {
    await twoAtATime(entrants, (each) => each.ask({ type: 'warm up', input, milliseconds: warmUp }))
    host.pin?.(true)
    for (let round = 0; round < rounds; round++) {
      for (const each of entrants) await each.ask({ type: 'time', milliseconds: slice })
    }
    for (const each of entrants) cells.push(each.cell(input, await each.ask({ type: 'result' })))
    host.pin?.(false)
  }
  await twoAtATime(entrants, (each) => each.ask({ type: 'verify' }))
  return cells
}

async function runCold(entrants: readonly Entrant[], { inputs, effort }: Heat): Promise<Cell[]> {
  const { coldStarts, youngHeap } = effort
  const samples = new Map(entrants.map((each): [Entrant, number[]] => [each, []]))
  for (let round = 0; round < coldStarts; round++) {
    for (const [each, times] of samples) {
      times.push(await each.ask({ type: 'first use', job: each.job, youngHeap }))
      if (round === 0) await each.ask({ type: 'verify' })
      each.stop()
    }
  }
  return inputs.flatMap((input) =>
    Array.from(samples, ([each, times]) => each.cell(input, { ...quartiles(times), bytes: null })),
  )
}

export function inTurns(host: Host): Timekeeper {
  return {
    name: host.name,
    async time(heat) {
      const entrants = heat.jobs.map((job) => new Entrant(host, heat, job))
      try {
        return await (heat.cold ? runCold(entrants, heat) : runHot(host, entrants, heat))
      } finally {
        for (const each of entrants) each.stop()
      }
    },
    close: async () => host.close?.(),
  }
}
