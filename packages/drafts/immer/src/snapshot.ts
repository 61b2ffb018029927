import { ASSIGNED, isReference } from '@refracto/kernel'
import { replaceContents, shallowCopy } from './contents.js'
import { ImmerDraft } from './draft.js'
import { isDraftable } from './draftable.js'
import { draftOf } from './recognise.js'

/** A value with no drafts in it, that shares nothing which a recipe could still change. */
export function snapshotOf(value: unknown): unknown {
  // Each copy is made when it is first met, and filled in its turn, so that no depth overflows the stack.
  const copies = new Map<object, object>()

  function ofValue(held: object): object {
    const draft = draftOf(held)
    if (draft) return draft instanceof ImmerDraft ? ofDraft(draft) : draft.snapshot()
    if (!isDraftable(held) || Object.isFrozen(held)) return held
    if (!copies.has(held)) copies.set(held, shallowCopy(held, true))
    return copies.get(held) as object
  }

  function ofDraft(draft: ImmerDraft): object {
    draft.assertOpen()
    draft.session.loans?.forEach((loan) => loan.recall())
    // In a recipe inside another, the source is made of that one's drafts.
    if (!draft.isChanged) return draftOf(draft.origin) ? ofValue(draft.origin) : draft.origin
    if (!copies.has(draft)) copies.set(draft, draft.copyOf(draft.current))
    return copies.get(draft) as object
  }

  function fill(copy: object, draft: ImmerDraft): void {
    const ofSlot = (slot: unknown, held: object): object => {
      const link = draft.links?.get(slot)
      return link instanceof ImmerDraft ? ofDraft(link) : link === ASSIGNED ? ofValue(held) : held
    }
    if (draft.isSet) replaceContents(copy, (member) => ofSlot(member, member))
    else
      draft.links?.forEach((_, slot) =>
        draft.changed(copy as never, slot, ofSlot(slot, draft.heldAt(slot) as object)),
      )
    if (draftOf(draft.origin)) replaceContents(copy, (held) => (draftOf(held) ? ofValue(held) : held), true)
  }

  const snapshot = isReference(value) ? ofValue(value) : value
  copies.forEach((copy, of) =>
    of instanceof ImmerDraft ? fill(copy, of) : replaceContents(copy, ofValue, true),
  )
  return snapshot
}
