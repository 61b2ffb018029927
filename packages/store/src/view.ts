// The reading half of a focused store: what the part is now, and who has been told of it.

import type { Optional } from '@refracto/core'
import { imprintOf } from './imprint.js'
import { readerOf, type Reading } from './reading.js'
import type { Root } from './root.js'

/** A reading of one focus, or of none where the optic has missed. A focus that is `undefined` is still one. */
export type Part = Reading<unknown>

export interface View {
  /** The same reading until the part changes. It throws what the optic throws. */
  readonly now: () => Part
  /** The same, but it gives nothing in place of throwing. */
  readonly tryNow: () => Part | undefined
  readonly initial: () => Part
  /** Tells the listener of each change since it was last told. */
  readonly watch: (listener: (value: unknown, previous: unknown) => void) => () => void
}

export function viewOf({ store, initialState, isMissing }: Root, optic: Optional<unknown, unknown>): View {
  const read = readerOf(optic)
  const watchers = new Set<{ told: Part | undefined }>()
  let latest: { readonly state: unknown; readonly part: Part } | undefined
  let initial: Part | undefined

  /** A part that changes back before a listener hears of it is the one that the listener has. */
  function inUse(): (Part | undefined)[] {
    const parts = [latest?.part, initial]
    for (const { told } of watchers) if (!parts.includes(told)) parts.push(told)
    return parts
  }

  function partOf(state: unknown): Part {
    if (isMissing(state)) return { foci: [], imprints: [imprintOf([], [])] }
    return read(state, Object.is(state, latest?.state) ? latest?.part : undefined, inUse)
  }

  function now(): Part {
    const state = store.getState()
    latest = { state, part: partOf(state) }
    return latest.part
  }

  function tryNow(): Part | undefined {
    try {
      return now()
    } catch {
      // The error is for whoever reads this part. Thrown at a writer, it would stop the store's other listeners.
      return undefined
    }
  }

  function watch(listener: (value: unknown, previous: unknown) => void): () => void {
    const watcher = { told: tryNow() }
    const stop = store.subscribe(() => {
      const [previous, part] = [watcher.told, tryNow()]
      if (!part) return
      watcher.told = part
      if (!previous || !Object.is(part.foci[0], previous.foci[0])) listener(part.foci[0], previous?.foci[0])
    })
    watchers.add(watcher)
    return () => {
      watchers.delete(watcher)
      stop()
    }
  }

  return { now, tryNow, initial: () => (initial ??= partOf(initialState())), watch }
}
