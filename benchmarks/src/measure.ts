import { Bench } from 'tinybench'
import type { Input, Operation } from './scenario.js'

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

/** Milliseconds. */
export interface Budget {
  readonly warmUp: number
  readonly timed: number
}

/** Long enough for the timer's own cost to vanish. */
const BLOCK_MILLISECONDS = 0.25

export function quartiles(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (fraction: number): number => sorted[Math.round(fraction * (sorted.length - 1))] ?? Number.NaN
  return { median: at(0.5), low: at(0.25), high: at(0.75) }
}

/** A function that makes some number of calls, in a way that the optimiser can neither hoist nor drop. */
function blockOf(operation: Operation<unknown>, source: unknown, input: Input): (calls: number) => void {
  // The optimiser cannot know that the two are the same, or that no result is ever `absent`.
  const sources = [source, source]
  const state = { result: source, n: 0, absent: -1 }
  function chained(calls: number): void {
    let { result, n } = state
    for (let call = 0; call < calls; call++) result = operation(result, (n = (n + 1) & 0xfffff))
    Object.assign(state, { result, n })
  }
  function fixed(calls: number): void {
    let { result, n } = state
    const { absent } = state
    for (let call = 0; call < calls && result !== absent; call++)
      result = operation(sources[call & 1], (n = (n + 1) & 0xfffff))
    Object.assign(state, { result, n })
  }
  return input === 'chained' ? chained : fixed
}

/** Runs for the warm-up time, and returns how many calls fill a block by then. */
function warmUp(block: (calls: number) => void, milliseconds: number): number {
  let calls = 1
  for (
    let [rounds, end] = [0, performance.now() + milliseconds];
    rounds < 3 || performance.now() < end;
    rounds++
  ) {
    const start = performance.now()
    block(calls)
    calls = Math.ceil(calls * Math.min(2, BLOCK_MILLISECONDS / (performance.now() - start)))
  }
  return calls
}

/** The heap's growth over a block. A block in which it shrank met a collection, and is left out. */
function allocation(block: (calls: number) => void, calls: number): number | null {
  if ('Bun' in globalThis || calls < 100) return null
  const growths = Array.from({ length: 9 }, () => {
    const before = process.memoryUsage().heapUsed
    block(calls)
    return process.memoryUsage().heapUsed - before
  })
  const positive = growths.filter((growth) => growth > 0)
  return positive.length ? Math.round(quartiles(positive).median / calls) : null
}

export function measure(
  operation: Operation<unknown>,
  source: unknown,
  input: Input,
  budget: Budget,
): Measurement {
  const block = blockOf(operation, source, input)
  const calls = warmUp(block, budget.warmUp)
  const bench = new Bench({
    time: budget.timed,
    iterations: 5,
    warmup: false,
    retainSamples: true,
    throws: true,
  })
  const [task] = bench.add('block', () => block(calls), { async: false }).runSync()
  const samples = task?.result.state === 'completed' ? (task.result.latency.samples ?? []) : []
  return {
    ...quartiles(samples.map((milliseconds) => (milliseconds * 1e6) / calls)),
    bytes: allocation(block, calls),
  }
}

/** One call, with nothing warmed up. */
export function measureOnce(call: () => unknown): Measurement {
  performance.now()
  const start = performance.now()
  call()
  return { ...quartiles([(performance.now() - start) * 1e6]), bytes: null }
}
