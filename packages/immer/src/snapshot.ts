import type { Fields } from '@refracto/core'
import { ASSIGNED, isReference } from '@refracto/drafts'
import { replaceContents, replaceMembers, shallowCopy } from './contents.js'
import { ImmerDraft } from './draft.js'
import { isDraftable } from './draftable.js'
import { draftOf } from './recognise.js'

/** A value with no drafts in it, that shares nothing which a recipe could still change. */
export function snapshotOf(value: unknown): unknown {
  const copies = new Map<object, object>()

  function ofValue(held: object): object {
    const draft = draftOf(held)
    if (draft) return draft instanceof ImmerDraft ? ofDraft(draft) : draft.snapshot()
    if (!isDraftable(held) || Object.isFrozen(held)) return held
    let copy = copies.get(held)
    if (copy) return copy
    copies.set(held, (copy = shallowCopy(held, true)))
    replaceContents(copy, ofValue, true)
    return copy
  }

  function ofDraft(draft: ImmerDraft): object {
    draft.assertOpen()
    const { origin, current, links } = draft
    // In a recipe inside another, the source is made of that one's drafts.
    const isInner = !!draftOf(origin)
    if (!draft.isChanged) return isInner ? ofValue(origin) : origin
    const known = copies.get(draft)
    if (known) return known
    const copy = draft.copyOf(current)
    copies.set(draft, copy)
    const ofSlot = (slot: unknown, held: object): object => {
      const link = links?.get(slot)
      return link instanceof ImmerDraft ? ofDraft(link) : link === ASSIGNED ? ofValue(held) : held
    }
    if (copy instanceof Set) replaceMembers(copy, (member) => ofSlot(member, member))
    else links?.forEach((_, slot) => draft.changed(copy, slot, ofSlot(slot, draft.heldAt(slot) as Fields)))
    if (isInner) replaceContents(copy, (held) => (draftOf(held) ? ofValue(held) : held), true)
    return copy
  }

  return isReference(value) ? ofValue(value) : value
}
