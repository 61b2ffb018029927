import {
  type Collection,
  isPersistent,
  isPlain,
  isPlainArray,
  isTimer,
  keepsFields,
  sortOf,
  tagOf,
} from '@refracto/core'
import { AS_A_TREE, ASSIGNED, type Draft, draftBehind, isReference, type Link } from '@refracto/kernel'
import { type Origins, RecipePass } from './assigned/assigned.js'
import { SourceObjects } from './assigned/source.js'
import { CollectionDraft } from './drafts/collection.js'
import { forEachHeld, isFixed, replaceHeld, someHeld } from './drafts/contents.js'
import { InstanceDraft } from './drafts/instance.js'
import { PlainDraft } from './drafts/plain.js'
import { refuse } from './drafts/rules.js'
import { type Gate, GuardDraft } from './platform/guard.js'
import { TimerDraft } from './platform/timer.js'
import { TwinDraft } from './platform/twin-draft.js'
import { twinMakerFor } from './platform/twins.js'
import { settle, type Settleable } from './settle.js'

/** Each twin's draft. A twin is a real object, and cannot be asked. */
const draftsOfTwins = new WeakMap<object, TwinDraft>()

/** The draft that any stand-in is for, of any session. */
export const anyDraftFor = (value: unknown): Draft | undefined =>
  draftBehind(value) ?? (isReference(value) ? draftsOfTwins.get(value) : undefined)

/** What most recipes never need, and so do not pay for. */
class Extras {
  /** Drafts of platform objects, by origin. They never change, so one serves every slot. */
  readonly platform = new Map<object, Draft>()
  /** Drafts of assigned objects that must not change in place, by origin. */
  readonly adopted = new Map<object, Draft>()
  /** Drafts that must not change, by origin, each with what it was found in. */
  readonly readOnly = new Map<object, readonly [draft: Draft, owner: object]>()
  /** Objects that the recipe made and has read back. */
  readonly made = new Set<object>()
  /** Those of them that were given drafts to hold, in place of what must not change. */
  readonly lentTo: object[] = []
  sourceObjects: SourceObjects | undefined

  /** What must be settled even if the result does not hold it. */
  partsToCheck(pass: RecipePass): Settleable[] {
    // A date's setters are how a new one is worked out, so its twin may change if it is then dropped.
    const twins = [...this.platform.values()].filter(({ origin }) => tagOf(origin) !== 'Date')
    const holders = this.lentTo.flatMap((holder) => pass.partInside(holder) ?? [])
    return [...twins, ...holders, ...Array.from(this.readOnly.values(), ([draft]) => draft)]
  }
}

/**
 * A recipe may do anything with its drafts, so this session drafts every object, and looks into assigned ones. Its
 * members are not `#private`, since React Native's compiler makes calls of those.
 */
export class RecipeSession implements Gate, Origins {
  isOver = false
  /** While this is above zero, the drafts are a small tree over plain data, and no object has been assigned. */
  private roomInTree = 500
  private readonly source: unknown
  private extrasIfAny: Extras | undefined = undefined

  constructor(
    source: unknown,
    readonly showsInherited: boolean,
  ) {
    this.source = source
  }

  private get extras(): Extras {
    return (this.extrasIfAny ??= new Extras())
  }

  open(value: object): Draft {
    if (Array.isArray(value) ? isPlainArray(value) : isPlain(value)) {
      this.roomInTree--
      const draft = new PlainDraft(this, value)
      draft.isPlain = true
      return draft
    }
    this.roomInTree = 0
    if (Array.isArray(value)) return new InstanceDraft(this, value)
    if (isTimer(value)) return new TimerDraft(this, value)
    const sort = sortOf(value)
    const isUndraftable = sort === 'platform' || (sort === 'collection' && isPersistent(value as Collection))
    if (isUndraftable || twinMakerFor(value)) return this.openUndraftable(value)
    return keepsFields(value) ? new InstanceDraft(this, value) : new CollectionDraft(this, value)
  }

  private openUndraftable(value: object): Draft {
    const { platform } = this.extras
    let draft = platform.get(value)
    if (draft) return draft
    // The guard of a recipe around this one is no real object to make a twin of.
    const make = draftBehind(value) ? undefined : twinMakerFor(value)
    platform.set(value, (draft = make ? new TwinDraft(this, value, make) : new GuardDraft(this, value)))
    if (draft instanceof TwinDraft && draft.standIn !== value) draftsOfTwins.set(draft.standIn, draft)
    return draft
  }

  draftFor(value: unknown): Draft | undefined {
    const draft = this.extrasIfAny?.platform.size ? anyDraftFor(value) : draftBehind(value)
    return draft?.session === this ? draft : undefined
  }

  linkFor(value: unknown): Link<Draft> | undefined {
    if (!isReference(value)) return undefined
    this.roomInTree = 0
    return this.draftFor(value) ?? ASSIGNED
  }

  adopted(value: object): Draft | undefined {
    return this.extrasIfAny?.adopted.get(value)
  }

  isInSource(value: object): boolean {
    const source = this.source
    return isReference(source) && (this.extras.sourceObjects ??= new SourceObjects(source)).has(value)
  }

  /** A draft of an assigned object, if that must not or cannot be changed in place. */
  private protect(value: object): Draft | undefined {
    if (!Object.isFrozen(value)) {
      if (draftBehind(value) || (!this.holdsDraft(value) && this.isInSource(value))) return this.open(value)
      if (!this.isFixedToSource(value)) return undefined
    }
    const draft = this.open(value)
    // It is itself from outside, and so may hold anything that can be assigned.
    if (draft instanceof CollectionDraft) draft.linkAll()
    else if (draft instanceof PlainDraft) forEachHeld(value, (_, key) => draft.link(key, ASSIGNED))
    return draft
  }

  /** Such an object, as `filter` and spread make them, is surely new, and the source need not be looked through. */
  private holdsDraft(holder: object): boolean {
    return someHeld(holder, (held) => !!this.draftFor(held))
  }

  /** Whether an object holds part of the source in a field that cannot give way to a draft. */
  private isFixedToSource(holder: object): boolean {
    return someHeld(
      holder,
      (held, key) => isFixed(holder, key) && !this.draftFor(held) && this.isInSource(held),
    )
  }

  readAssigned(value: object): object {
    const { adopted, made } = this.extras
    if (made.has(value) || this.draftFor(value)) return value
    const draft = adopted.get(value) ?? this.protect(value)
    if (draft) adopted.set(value, draft)
    else this.lendDrafts(value, (held) => this.protect(held)?.standIn)
    return draft?.standIn ?? value
  }

  /** An object that the recipe made is handed back as it is. So what it holds of the source gives way to drafts. */
  private lendDrafts(root: object, standInFor: (held: object) => object | undefined): void {
    const { made, lentTo } = this.extras
    const pending = [root]
    made.add(root)
    for (let holder = pending.pop(); holder; holder = pending.pop()) {
      const standIns = new Map<object, object>()
      forEachHeld(holder, (held) => {
        if (made.has(held) || standIns.has(held) || this.draftFor(held)) return
        const standIn = standInFor(held)
        if (standIn) standIns.set(held, standIn)
        else {
          made.add(held)
          pending.push(held)
        }
      })
      if (!standIns.size) continue
      lentTo.push(holder)
      replaceHeld(holder, (held) => standIns.get(held) ?? held)
    }
  }

  readOnly(value: unknown, owner: object): unknown {
    if (!isReference(value) || this.draftFor(value)) return value
    const { readOnly } = this.extras
    const entry = readOnly.get(value) ?? ([this.open(value), owner] as const)
    readOnly.set(value, entry)
    return entry[0].standIn
  }

  fromMethod(value: unknown, owner: object): unknown {
    if (!isReference(value) || this.extras.made.has(value)) return value
    const standInFor = (held: object): object | undefined =>
      sortOf(held) === 'collection' || this.isInSource(held)
        ? (this.readOnly(held, owner) as object)
        : undefined
    const standIn = standInFor(value)
    if (!standIn) this.lendDrafts(value, standInFor)
    return standIn ?? value
  }

  plain(value: unknown): unknown {
    const pass = new RecipePass(this, !!this.draftFor(value))
    const part = isReference(value) ? pass.partInside(value) : undefined
    if (part) settle(pass, [part])
    return part?.result ?? value
  }

  snapshotOf(draft: Draft): object {
    settle(new RecipePass(this, true), [draft])
    return draft.result
  }

  /** Whether a promise is one that the source holds, and not the recipe's own. */
  wasGiven(promise: object): boolean {
    return !!this.extrasIfAny?.platform.has(promise)
  }

  get hasClosedTwin(): boolean {
    return [...this.extras.platform.values()].some((draft) => draft instanceof TwinDraft && draft.isClosed)
  }

  /** Settles the root, and gives the plain value for `returned`. It throws if what cannot be copied has changed. */
  conclude(root: Draft | undefined, returned: unknown): unknown {
    if (this.roomInTree > 0 && !isReference(returned)) {
      root?.finish(AS_A_TREE)
      return returned
    }
    const pass = new RecipePass(this, false)
    const replacement = isReference(returned) ? pass.partInside(returned) : undefined
    const extras = this.extrasIfAny
    const roots = extras ? extras.partsToCheck(pass) : []
    if (replacement) roots.push(replacement)
    if (root) roots.push(root)
    settle(pass, roots)
    extras?.readOnly.forEach(([draft, owner]) => draft.isChanged && refuse(owner))
    return replacement ? replacement.result : returned
  }

  /** Ends the drafts, and takes back those that are still lent, as they are after an error. */
  end(): void {
    this.isOver = true
    const extras = this.extrasIfAny
    if (!extras) return
    for (const holder of extras.lentTo) replaceHeld(holder, (held) => this.draftFor(held)?.origin ?? held)
    for (const draft of extras.platform.values()) if (draft instanceof TwinDraft) draft.restore()
  }
}
