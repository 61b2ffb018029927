// The actions that an application is given. They are made ahead, so that making them is not timed.

import { times } from '../scenario.js'
import { evenlyFrom, type IndexName, type Kind, type Primitive } from './kinds.js'

/** Every action has every field, so that reading one costs all reducers the same. */
export type Action = Readonly<Record<IndexName, number>> & { readonly value: Primitive }

const LEAVES_PER_REDUCER = 8

/** Each leaf is written an even number of times, so the rounds can repeat with a boolean still flipping. */
const ROUNDS = 2 * LEAVES_PER_REDUCER

/** A value that the leaf has not had just before, of its own type where it has one. */
function valueFor(original: Primitive, write: number): Primitive {
  if (typeof original === 'boolean') return write % 2 ? !original : original
  if (typeof original !== 'number') return `${original ?? ''} ${write}`
  // Adding to a huge number may leave it as it was.
  return Math.abs(original) < Number.MAX_SAFE_INTEGER / 2 ? original + write : write
}

function actionsFor(kind: Kind): Action[] {
  const leaves = evenlyFrom(kind.leaves, LEAVES_PER_REDUCER)
  const half = times(LEAVES_PER_REDUCER, () => leaves)
    .flat()
    .slice(0, LEAVES_PER_REDUCER)
  return [...half, ...half].map((leaf, round, all) => {
    const [i = 0, j = 0, k = 0, l = 0] = leaf.indices
    const write = all.slice(0, round + 1).filter((each) => each === leaf).length
    return { i, j, k, l, value: valueFor(leaf.value, write) }
  })
}

/** A round has one action for each kind. Run in order, and again from the start, each action changes its leaf. */
export function roundsFor(kinds: readonly Kind[]): Action[][] {
  const actions = kinds.map(actionsFor)
  return times(ROUNDS, (round) => actions.flatMap((own) => own.slice(round, round + 1)))
}
