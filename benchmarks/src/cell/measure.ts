import { Bench } from 'tinybench'
import type { Input, Operation } from '../scenario.js'
import { blockOf } from './block.js'

/** Nanoseconds a call. */
export interface Timing {
  readonly median: number
  /** The first and third quartiles. */
  readonly low: number
  readonly high: number
}

export interface Measurement extends Timing {
  /** Bytes allocated by a call, where the runtime can tell. */
  readonly bytes: number | null
}

const isBrowser = !('process' in globalThis)

/** Long enough for the timer's own cost to vanish. A browser's timer is coarse on purpose. */
const BLOCK_MILLISECONDS = isBrowser ? 1 : 0.25

export function quartiles(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (fraction: number): number => sorted[Math.round(fraction * (sorted.length - 1))] ?? Number.NaN
  return { median: at(0.5), low: at(0.25), high: at(0.75) }
}

/** Times an operation in blocks of calls, a slice of time at a go, and keeps the samples. */
export class Stopwatch {
  readonly #block: (calls: number) => void
  readonly #samples: number[] = []
  #calls = 1

  constructor(operation: Operation<unknown>, source: unknown, input: Input) {
    this.#block = blockOf(operation, source, input)
  }

  /** Runs untimed, and finds how many calls fill a block. */
  warmUp(milliseconds: number): void {
    const end = performance.now() + milliseconds
    for (let blocks = 0; blocks < 3 || performance.now() < end; blocks++) {
      const start = performance.now()
      this.#block(this.#calls)
      this.#calls = Math.ceil(this.#calls * Math.min(2, BLOCK_MILLISECONDS / (performance.now() - start)))
    }
  }

  time(milliseconds: number): void {
    const calls = this.#calls
    const bench = new Bench({
      time: milliseconds,
      iterations: 1,
      warmup: false,
      retainSamples: true,
      throws: true,
    })
    const [task] = bench.add('block', () => this.#block(calls), { async: false }).runSync()
    if (task?.result.state !== 'completed') throw new Error('The timing did not complete.')
    for (const sample of task.result.latency.samples ?? []) this.#samples.push((sample * 1e6) / calls)
  }

  result(): Measurement {
    return { ...quartiles(this.#samples), bytes: this.#allocation() }
  }

  /** The heap's growth over a short block. One that meets a collection grows too little, and is outvoted. */
  #allocation(): number | null {
    const calls = 200
    // Slower calls allocate too much between two collections to be measured so.
    if (isBrowser || 'Bun' in globalThis || this.#calls < calls) return null
    const growth = (count: number): number => {
      const before = process.memoryUsage().heapUsed
      this.#block(count)
      return process.memoryUsage().heapUsed - before
    }
    const typical = (count: number): number =>
      quartiles(Array.from({ length: 9 }, () => growth(count))).median
    return Math.max(0, Math.round((typical(calls) - typical(0)) / calls))
  }
}

/** Nanoseconds for one call, with nothing warmed up. */
export function timeOnce(call: () => unknown): number {
  performance.now()
  const start = performance.now()
  call()
  return (performance.now() - start) * 1e6
}
