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
 * `set` and `modify` are fused where their engine can, so that a shared parent is copied once.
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
  // Planned on first use, since a batch may only be made to go into another.
  let run: Mapper | undefined
  const batched: Batchable = (source) => (run ??= fuse(flatten(updates)))(source)
  batched[UPDATES] = updates
  return batched
}

/** Batches built up one update at a time nest very deep, so this does not recurse. */
function flatten(updates: readonly Batchable[]): readonly Batchable[] {
  if (!updates.some((update) => update[UPDATES])) return updates
  const flat: Batchable[] = []
  const pending = updates.toReversed()
  for (let update = pending.pop(); update; update = pending.pop()) {
    const inner = update[UPDATES]
    if (!inner) flat.push(update)
    else for (const next of inner.toReversed()) pending.push(next)
  }
  return flat
}

/** Hands each run of neighbouring edits to their engine. */
function fuse(updates: readonly Batchable[]): Mapper {
  const stages: Mapper[] = []
  let engine: Runner | undefined
  let edits: Edit[] = []
  const endRun = (): void => {
    if (engine && edits.length > 1)
      stages.push(engine.batch ? engine.batch(edits) : sharingParents(engine, edits))
    else for (const edit of edits) stages.push(edit.update)
    edits = []
  }
  for (const update of updates) {
    const edit = update[EDIT]
    if (edit?.chain.shape.runner !== engine) endRun()
    engine = edit?.chain.shape.runner
    if (edit) edits.push(edit)
    else stages.push(update)
  }
  endRun()
  return stages.length === 1 && stages[0] ? stages[0] : inTurn(stages)
}
