import {
  type BatchProgram,
  describe,
  type FusableUpdate,
  lastOf,
  type Mapper,
  type OpticWrite,
  type TemplateEngine,
  UNCOMPILED,
  type Update,
  WRITE,
} from '@refracto/core'
import { locatedInBatch } from './blame.js'
import { cachedProgramOf, MOST_WRITES, programOf } from './plans.js'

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
  const fused = inOnePiece(updates)
  if (!fused && updates.some((update) => update?.[UNCOMPILED]))
    return batch(...updates.map((update) => update?.[UNCOMPILED]?.() ?? update))
  const batched: Batchable = fused ?? plannedOnFirstUse(updates)
  batched[UPDATES] = updates
  return batched
}

const engineOf = (update: Batchable | undefined): TemplateEngine | undefined =>
  update?.[WRITE]?.optic.template.engine

/** The usual batch: a few writes of one engine. It is often made for one call, so this does as little as it can. */
function inOnePiece(updates: readonly Batchable[]): Mapper | undefined {
  const { length } = updates
  if (length < 2 || length > MOST_WRITES) return undefined
  const writes = Array<OpticWrite>(length)
  for (let index = 0; index < length; index++) {
    const write = updates[index]?.[WRITE]
    if (!write) return undefined
    writes[index] = write
  }
  return updateOf(cachedProgramOf(writes), writes)
}

function updateOf(program: BatchProgram | undefined, writes: readonly OpticWrite[]): Mapper | undefined {
  if (!program) return undefined
  return (source) => {
    try {
      return program.run(source, writes)
    } catch (error) {
      throw locatedInBatch(error, source, writes)
    }
  }
}

/** A batch that grows by one update at a time must not plan all that it holds at each. */
function plannedOnFirstUse(updates: readonly Batchable[]): Mapper {
  for (const update of updates) {
    if (typeof update !== 'function')
      throw new TypeError(`batch takes updates, but found ${describe(update)}.`)
  }
  let pieces: Mapper[] | undefined
  return (source) => {
    pieces ??= runsOf(flatten(updates)).flatMap(piecesOf)
    return pieces.reduce((value, piece) => piece(value), source)
  }
}

/** Batches built up one update at a time nest very deep, so this does not recurse. */
function flatten(updates: readonly Batchable[]): Batchable[] {
  const flat: Batchable[] = []
  const pending = [...updates]
  for (let update = pending.pop(); update; update = pending.pop()) {
    const inner = update[UPDATES]
    if (!inner) flat.push(update)
    else for (const next of inner) pending.push(next)
  }
  return flat.reverse()
}

/** Splits updates where their engine changes. One that no optic made stands alone. */
function runsOf(updates: readonly Batchable[]): Batchable[][] {
  const runs: Batchable[][] = []
  for (const update of updates) {
    const [engine, last] = [engineOf(update), lastOf(runs)]
    if (last && engine && engine === engineOf(last[0])) last.push(update)
    else runs.push([update])
  }
  return runs
}

function piecesOf(run: readonly Batchable[]): Mapper[] {
  if (run.length < 2) return [...run]
  const writes = run.map((update) => update[WRITE] as OpticWrite)
  const whole = updateOf(run.length > MOST_WRITES ? programOf(writes) : cachedProgramOf(writes), writes)
  const half = run.length >> 1
  return whole ? [whole] : [...piecesOf(run.slice(0, half)), ...piecesOf(run.slice(half))]
}
