import type { Runner } from '../define-engine.js'
import type { Edit, Mapper } from '../engine.js'
import { describe } from '../errors.js'
import { EDIT, type FusableUpdate, inTurn } from '../operations.js'
import type { Update } from '../types/optic.js'
import { sharingParents } from './shared-parents.js'

/** Where a batch keeps its updates, so that a batch around it can fuse them with its own. */
const UPDATES = /* @__PURE__ */ Symbol('updates')

interface Batchable extends FusableUpdate {
  [UPDATES]?: readonly Batchable[]
}

/**
 * One update with the result of applying these, left to right. Any `source => source` will do. Those made by
 * `set` and `modify` are fused where they can be, so that a shared parent is copied once.
 *
 * @example
 * setGame(batch(health.set(100), ammo.modify(add(10))))
 */
export function batch<S>(...updates: Update<S>[]): Update<S>
export function batch(...updates: Batchable[]): Mapper {
  for (const update of updates) {
    if (typeof update !== 'function')
      throw new TypeError(`batch takes updates, but found ${describe(update)}.`)
  }
  let planned: Mapper | undefined
  let isNew = true
  const batched: Batchable = (source) => {
    if (planned) return planned(source)
    // Many batches are made for one call. Only an engine's own `batch` repays its planning that soon.
    if (isNew && !updates.some(needsPlanning)) {
      isNew = false
      for (const update of updates) source = update(source)
      return source
    }
    return (planned = fuse(updates))(source)
  }
  batched[UPDATES] = updates
  return batched
}

const runnerOf = (update: Batchable | undefined): Runner | undefined => update?.[EDIT]?.chain.shape.runner

const needsPlanning = (update: Batchable): unknown => runnerOf(update)?.batch ?? update[UPDATES]

/** Batches built up one update at a time nest very deep, so this does not recurse. */
function flatten(updates: readonly Batchable[]): Batchable[] {
  const flat: Batchable[] = []
  const pending = updates.toReversed()
  for (let update = pending.pop(); update; update = pending.pop()) {
    const inner = update[UPDATES]
    if (!inner) flat.push(update)
    else for (const next of inner.toReversed()) pending.push(next)
  }
  return flat
}

/** Splits updates where their engine changes. One that no optic made stands alone. */
function runsOf(updates: readonly Batchable[]): Batchable[][] {
  const runs: Batchable[][] = []
  for (const update of updates) {
    const [runner, last] = [runnerOf(update), runs.at(-1)]
    if (last && runner && runner === runnerOf(last[0])) last.push(update)
    else runs.push([update])
  }
  return runs
}

function fuse(updates: readonly Batchable[]): Mapper {
  const runner = runnerOf(updates[0])
  if (updates.length > 1 && runner && updates.every((update) => runnerOf(update) === runner)) {
    const edits = updates.map((update) => update[EDIT] as Edit)
    return runner.batch ? runner.batch(edits) : sharingParents(runner, edits)
  }
  return inTurn(runsOf(flatten(updates)).map((run) => (run.length > 1 ? fuse(run) : (run[0] as Mapper))))
}
