import type { Chain, Mapper, Runner } from '@refracto/core'
import { MISS } from '@refracto/core'
import { readThrough, type Run, type Through, writeThrough } from './compose.js'

export type Operation = 'modify' | 'set' | 'first' | 'collect'

/** Makes the function that runs one operation of a chain. */
export type Composer = (chain: Chain) => Run

/** What `collect` passes along. */
interface Found {
  readonly foci: unknown[]
  count: number
}

function addTo(focus: unknown, found: Found): unknown {
  found.foci[found.count++] = focus
  return MISS
}

/** The four operations, each from the way that it goes through steps and what it does at a focus. */
export function operations(
  composerOf: (through: Through, atFocus: Run, operation: Operation) => Composer,
): Omit<Runner, 'name'> {
  const gather = composerOf(readThrough, addTo as Run, 'collect')
  return {
    modify: composerOf(writeThrough, (focus, f) => (f as Mapper)(focus), 'modify'),
    set: composerOf(writeThrough, (_, value) => value, 'set'),
    first: composerOf(readThrough, (focus) => focus, 'first'),
    collect(chain) {
      const run = gather(chain)
      // Growing an array costs more than filling it, and the last result is the best guess at the next one's size.
      let expected = 0
      return (source) => {
        const found: Found = { foci: Array(expected), count: 0 }
        run(source, found)
        found.foci.length = expected = found.count
        return found.foci
      }
    },
  }
}
