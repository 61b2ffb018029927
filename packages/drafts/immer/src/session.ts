import { OpticError } from '@refracto/core'
import { ASSIGNED, type Draft, type Finishing, isReference, type Link, type Loan } from '@refracto/kernel'
import { isPutBack, methodFor } from './array-methods.js'
import { CollectionDraft } from './collections.js'
import { isFlat, replaceContents } from './contents.js'
import { ImmerDraft, type Scope } from './draft.js'
import { isDraftable, nothing } from './draftable.js'
import { freeze, freezeResult } from './freeze.js'
import { InstanceDraft } from './instances.js'
import { type Patches, patchesOf, replacing } from './patches/record.js'
import { withoutDrafts } from './patches/values.js'
import { draftOf } from './recognise.js'
import type { Settings } from './settings.js'
import { snapshotOf } from './snapshot.js'

/** The drafts of one recipe, or of one call of `createDraft`. What a recipe assigns is handed back as it is. */
export class ImmerSession implements Scope, Finishing {
  isOver = false
  count = 0
  readonly changed: ImmerDraft[] = []
  /** The assigned objects that may hold drafts. */
  declare private holders?: Set<object>
  declare loans?: Map<unknown, Loan>
  private needsSearch = false

  constructor(
    readonly settings: Settings,
    readonly isRecording: boolean,
    readonly isInner: boolean,
  ) {}

  open(value: object, within?: Draft, slot?: unknown): ImmerDraft | undefined {
    // All of its drafts are of that class.
    const parent = within as ImmerDraft | undefined
    const prototype: unknown = Object.getPrototypeOf(value)
    if (prototype === Object.prototype || prototype === Array.prototype)
      return new ImmerDraft(this, value, parent, slot)
    const Class = value instanceof Map || value instanceof Set ? CollectionDraft : InstanceDraft
    return isDraftable(value) ? new Class(this, value, parent, slot) : undefined
  }

  linkFor(value: unknown): Link<Draft> | undefined {
    if (!isReference(value)) return undefined
    const draft = draftOf(value)
    // What only wraps a draft reads back as itself, and gives way to the result at the end.
    return draft?.session === this && draft.standIn === value ? draft : ASSIGNED
  }

  /** What the source has in that very slot is drafted again, and so is an element that was put back. */
  readAssigned(value: object, parent: ImmerDraft, slot: unknown): unknown {
    this.loans?.get(value)?.recall()
    const isOfSource =
      parent.valueIn(parent.origin, slot) === value || (slot !== undefined && isPutBack(parent, value))
    if (!isOfSource || draftOf(value)?.session === this) return value
    parent.link(slot, undefined)
    return parent.read(slot, value)
  }

  methodFor(inherited: unknown): unknown {
    return methodFor(inherited, this.isRecording)
  }

  snapshotOf(draft: Draft): object {
    return snapshotOf(draft.standIn) as object
  }

  /** An object that the recipe made stays itself, and the drafts in it give way to their results. */
  resultFor(value: unknown): unknown {
    const draft = draftOf(value)
    if (draft) {
      draft.assertOpen()
      return draft.session === this ? draft.result : value
    }
    const loan = this.loans?.get(value)
    loan?.settle(this)
    // Most objects hold no other, and so no draft.
    const mayHoldDrafts =
      !loan &&
      this.needsSearch &&
      isReference(value) &&
      !Object.isFrozen(value) &&
      !isFlat(value, this.settings.strictIteration)
    if (mayHoldDrafts && isDraftable(value)) (this.holders ??= new Set()).add(value)
    return value
  }

  /** The drafts that have changed, with each before the one that it was found in. */
  private latestFirst(): ImmerDraft[] {
    const { changed } = this
    // After one write they are in order, and sorting costs far more than looking.
    const isInOrder = changed.every((draft, index) => draft.rank > (changed[index + 1]?.rank ?? -1))
    return isInOrder ? changed : changed.sort((a, b) => b.rank - a.rank)
  }

  /** The result, given what the recipe returned. */
  conclude(root: ImmerDraft, returned: unknown): unknown {
    const { changed } = this
    const replaces = isReplacement(root, returned)
    if (replaces && root.isChanged)
      throw new OpticError(
        'overlap',
        'A recipe both changed its draft and returned a new value. It may do one.',
      )
    const freezes = this.settings.autoFreeze && !this.isInner
    // Like immer, it spares a large value the search where only the root could be found in it.
    this.needsSearch = freezes || replaces || this.count > 1
    for (let index = 0; index < changed.length; index++) changed[index]?.finish(this)
    const result = replaces ? this.resultFor(returned) : root.result
    // The Set grows on the way, as holders are found in holders.
    this.holders?.forEach((holder) =>
      replaceContents(holder, (held) => this.resultFor(held), this.settings.strictIteration),
    )
    if (freezes) {
      this.latestFirst().forEach(freezeResult)
      if (!root.isChanged) freeze(result, true)
    }
    return result === nothing ? undefined : result
  }

  /** Once it has concluded. */
  patches(root: ImmerDraft, returned: unknown, result: unknown): Patches {
    const plain = this.isInner ? withoutDrafts : (value: unknown): unknown => value
    return isReplacement(root, returned)
      ? replacing(plain(root.origin), plain(result))
      : patchesOf(this.latestFirst(), plain)
  }
}

const isReplacement = (root: Draft, returned: unknown): boolean =>
  returned !== undefined && returned !== root.standIn
