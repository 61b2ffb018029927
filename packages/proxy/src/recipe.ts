import { type Fields, isPlain, sortOf, type Update } from '@refracto/core'
import { CollectionDraft } from './drafts/collections.js'
import { type Draft, draftBehind, type Session } from './drafts/draft.js'
import { FieldsDraft } from './drafts/fields.js'
import { DateDraft, ReadOnlyDraft } from './drafts/opaque.js'
import { settle } from './drafts/settle.js'
import { isMap, isSet } from './drafts/sorts.js'
import { isAllNew, noteExisting } from './existing.js'
import type { Mutable } from './mutable.js'

/** A recipe may do anything with its drafts, so this session drafts every object, assigned ones too. */
class RecipeSession implements Session {
  #adopted: Map<object, Draft> | undefined
  #verdicts: Map<Draft, boolean> | undefined
  isOver = false

  constructor(readonly source: unknown) {}

  open(value: object): Draft {
    const fields = value as Fields
    if (isPlain(value) || Array.isArray(value)) return new FieldsDraft(this, fields)
    if (isMap(value) || isSet(value)) return new CollectionDraft(this, value)
    if (value instanceof Date) return new DateDraft(this, value)
    return ['platform', 'collection'].includes(sortOf(value))
      ? new ReadOnlyDraft(this, fields)
      : new FieldsDraft(this, fields)
  }

  /** An assigned object may hold drafts, or be part of the source. */
  adopt(value: unknown): Draft | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    let draft = draftBehind(value, this) ?? this.#adopted?.get(value)
    if (!draft) {
      draft = this.open(value)
      draft.adopted = true
      ;(this.#adopted ??= new Map()).set(value, draft)
    }
    return draft
  }

  /** An object that the recipe made is handed back as it is, so that it stays one object. */
  handOut(draft: Draft): object {
    if (!draft.adopted) return draft.proxy
    let isNew = this.#verdicts?.get(draft)
    if (isNew === undefined) {
      noteExisting(this.source)
      isNew = isAllNew(draft.origin, (value) => !!draftBehind(value, this))
      ;(this.#verdicts ??= new Map()).set(draft, isNew)
    }
    return isNew ? draft.origin : draft.proxy
  }
}

/**
 * An update written as mutation. The recipe changes a draft; the source stays as it was, and the result shares
 * all that did not change. What the recipe returns is ignored.
 *
 * @example
 * player.modify(game, draft((p) => { p.items.push(sword) }))
 */
export function draft<A>(recipe: (draft: Mutable<A>) => void): Update<A> {
  return (source) => {
    const session = new RecipeSession(source)
    const root = typeof source === 'object' && source !== null ? session.open(source) : undefined
    try {
      // A proxy has whatever type its source has, and so has what it settles to.
      const returned: unknown = (recipe as (draft: unknown) => unknown)(root?.proxy ?? source)
      if (returned instanceof Promise && !draftBehind(returned, session)) {
        throw new TypeError('A recipe must be synchronous: its drafts end when it returns. See modifyAsync.')
      }
      return root ? (settle(root) as A) : source
    } finally {
      session.isOver = true
    }
  }
}
