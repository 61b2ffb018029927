// The reading half of a focused store: what the part is now, and who has been told of it.

import type { Optional } from '@refracto/core'
import { imprintOf } from './imprint.js'
import { readerOf, type Reading } from './reading.js'
import type { Root } from './root.js'

/** A reading of one focus, or of none where the optic has missed. A focus that is `undefined` is still one. */
export type Part = Reading<unknown>

export type Listener = (value: unknown, previous: unknown) => void

export interface View {
  /** The same reading until the part changes. It throws what the optic throws. */
  readonly now: () => Part
  /** The same, but it gives nothing in place of throwing. */
  readonly tryNow: () => Part | undefined
  readonly initial: () => Part
  /** Tells the listener of each change since it was last told. */
  readonly watch: (listener: Listener) => () => void
}

/** A wrapper such as `debounce` names no parameter and still passes them on, so it is given the last value. */
function tellOfFailure(listener: Listener, last: unknown): void {
  try {
    listener(last, last)
  } catch {
    // It has met the part's error, which is not for the writer.
  }
}

export function viewOf({ store, initialState, isMissing }: Root, optic: Optional<unknown, unknown>): View {
  const read = readerOf(optic)
  const watchers = new Set<{ told: Part | undefined }>()
  let latest: { state: unknown; readonly part: Part } | undefined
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

  /** The usual case, which each subscriber meets on each write: a part of the state itself, that is still there. */
  function isStill({ foci, isBare }: Part, state: unknown): boolean {
    if (!isBare || isMissing(state)) return false
    const focus = optic.preview(state)
    return Object.is(focus, foci[0]) && (focus !== undefined || optic.matches(state) === foci.length > 0)
  }

  function now(): Part {
    const state = store.getState()
    if (latest && isStill(latest.part, state)) latest.state = state
    else latest = { state, part: partOf(state) }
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

  function watch(listener: Listener): () => void {
    const watcher = { told: tryNow() }
    // One that takes no value reads the part for itself, as React's does, and must learn that it no longer can.
    const rereads = !listener.length
    const stop = store.subscribe(() => {
      const previous = watcher.told
      const part = tryNow()
      if (!part && previous && rereads) {
        watcher.told = undefined
        tellOfFailure(listener, previous.foci[0])
      }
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
