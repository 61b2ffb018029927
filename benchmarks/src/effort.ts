import type { Group } from './scenario.js'

/** How long a row is measured for. */
export interface Effort {
  readonly otherPaths: number
  /** Milliseconds, as `slice` is. */
  readonly warmUp: number
  readonly slice: number
  readonly rounds: number
  /** A cold process gives only one sample, so there are this many. */
  readonly coldStarts: number
  /** Megabytes. A process takes long to touch them for the first time. */
  readonly youngHeap: number
}

const QUICK: Effort = { otherPaths: 24, warmUp: 30, slice: 2, rounds: 5, coldStarts: 2, youngHeap: 4 }
const FULL: Effort = { otherPaths: 40, warmUp: 300, slice: 5, rounds: 30, coldStarts: 15, youngHeap: 16 }

export function effortFor(group: Group, full: boolean): Effort {
  const effort = full ? FULL : QUICK
  // These have hundreds of functions to warm up, and not one.
  if (group === 'crowd') return { ...effort, warmUp: effort.warmUp * 10 }
  if (group !== 'application') return effort
  return full ? { ...FULL, warmUp: 3000 } : { ...QUICK, warmUp: 1000, rounds: 10, coldStarts: 3 }
}
