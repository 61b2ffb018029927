// Patches from what the drafts recorded, so their cost is in step with the change and not with the state.

import { type Fields, isSame, MISS } from '@refracto/core'
import { elementsOf } from '@refracto/kernel'
import type { ImmerDraft } from '../draft.js'
import type { Patch } from './patch.js'

export type Patches = [patches: Patch[], inverse: Patch[]]

const isRearranged = (draft: ImmerDraft): boolean => draft.firstMoved !== undefined

/** The way to a draft, if it is still where it was found. If not, the patch that put it elsewhere holds its changes. */
function wayTo(draft: ImmerDraft): unknown[] | undefined {
  const way: unknown[] = []
  for (let at = draft; at.parent; at = at.parent) {
    const { parent, slot } = at
    if (parent.links?.get(slot) !== at || isRearranged(parent) || parent.isSet) return undefined
    way.push(slot)
  }
  return way.reverse()
}

/** Makes the patch that takes one slot of the draft in hand from one value to another. MISS is no value. */
type PatchFor = (slot: unknown, from: unknown, to: unknown) => Patch

function ofSlots(
  draft: ImmerDraft,
  slots: Pick<unknown[] | Set<unknown>, 'forEach'>,
  patchFor: PatchFor,
  both: Patches,
): void {
  const { origin, result, isArray } = draft
  slots.forEach((slot: unknown) => {
    const before = isArray || draft.hasIn(origin, slot) ? draft.valueIn(origin, slot) : MISS
    const after = isArray || draft.hasIn(result, slot) ? draft.valueIn(result, slot) : MISS
    if (isSame(before, after)) return
    both[0].push(patchFor(slot, before, after))
    both[1].push(patchFor(slot, after, before))
  })
}

function ofElements(draft: ImmerDraft, patchFor: PatchFor, both: Patches): void {
  const before = draft.origin as Fields & unknown[]
  const after = elementsOf(draft)
  const shared = Math.min(before.length, after.length)
  const indices: number[] = []
  if (isRearranged(draft)) while (indices.length < shared) indices.push(indices.length)
  else draft.written?.forEach((slot) => typeof slot === 'number' && slot < shared && indices.push(slot))
  ofSlots(draft, indices.length > 1 ? indices.sort((a, b) => a - b) : indices, patchFor, both)
  const [longer, adding, removing] =
    after.length > shared ? [after, both[0], both[1]] : [before, both[1], both[0]]
  for (let index = shared; index < longer.length; index++) adding.push(patchFor(index, MISS, longer[index]))
  for (let index = longer.length - 1; index >= shared; index--)
    removing.push(patchFor(index, longer[index], MISS))
}

/** A member is named by its place in the Set that has it, and a patch carries the member even to remove it. */
function ofMembers(draft: ImmerDraft, patchFor: PatchFor, [patches, inverse]: Patches): void {
  const undoing: Patch[] = []
  const compare = (one: Fields, other: Fields, adding: Patch[], removing: Patch[]): void =>
    Array.from(one as Fields & Set<unknown>).forEach((member, index) => {
      if (draft.hasIn(other, member)) return
      adding.push(patchFor(index, MISS, member))
      removing.push({ ...patchFor(index, MISS, member), op: 'remove' })
    })
  compare(draft.origin, draft.result, undoing, patches)
  compare(draft.result, draft.origin, patches, undoing)
  for (const patch of undoing.reverse()) inverse.push(patch)
}

/** The patches of finished drafts, in their order. `plain` takes the drafts of other recipes out of a value. */
export function patchesOf(changed: readonly ImmerDraft[], plain: (value: unknown) => unknown): Patches {
  const both: Patches = [[], []]
  changed.forEach((draft) => {
    const { written, isSet } = draft
    const way = (written || isSet || isRearranged(draft)) && wayTo(draft)
    if (!way) return
    const patchFor: PatchFor = (slot, from, to) => {
      // A Map's keys and symbols are in paths too, though immer's type leaves them out.
      const path = way.concat([slot]) as Patch['path']
      return to === MISS
        ? { op: 'remove', path }
        : { op: from === MISS ? 'add' : 'replace', path, value: plain(to) }
    }
    if (draft.isArray) ofElements(draft, patchFor, both)
    else if (isSet) ofMembers(draft, patchFor, both)
    else ofSlots(draft, written ?? [], patchFor, both)
  })
  return both
}

/** The patches for a recipe that returned a new state. */
export const replacing = (before: unknown, after: unknown): Patches => [
  [{ op: 'replace', path: [], value: after }],
  [{ op: 'replace', path: [], value: before }],
]
