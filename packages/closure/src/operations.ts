import type { Chain, Mapper, Runner } from '@refracto/core'
import { MISS } from '@refracto/core'
import { readThrough, type Run, type Through, writeThrough } from './compose.js'

export type Operation = 'modify' | 'set' | 'first' | 'collect'

/** Makes the function that runs one operation of a chain. */
export type Composer = (chain: Chain) => Run

/** The four operations, each from the way that it goes through steps and what it does at a focus. */
export function operations(
  composerOf: (through: Through, atFocus: Run, operation: Operation) => Composer,
): Omit<Runner, 'name'> {
  const gather = composerOf(readThrough, (focus, foci) => (foci as unknown[]).push(focus) && MISS, 'collect')
  return {
    modify: composerOf(writeThrough, (focus, f) => (f as Mapper)(focus), 'modify'),
    set: composerOf(writeThrough, (_, value) => value, 'set'),
    first: composerOf(readThrough, (focus) => focus, 'first'),
    collect(chain) {
      const run = gather(chain)
      return (source) => {
        const foci: unknown[] = []
        run(source, foci)
        return foci
      }
    },
  }
}
