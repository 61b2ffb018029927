import { type Fields, isObject, isSame, MISS, OpticError } from '@refracto/core'
import { ASSIGNED, type Borrower, cannotBe, Draft, type Key, type Session, storedFor } from '@refracto/kernel'
import { shallowCopy } from './contents.js'
import type { Settings } from './settings.js'

export interface Scope extends Session<Draft> {
  readonly settings: Settings
  /** Whether patches may be asked for. */
  readonly isRecording: boolean
  /** Whether it began inside a recipe, or on a draft. That one may yet change its result. */
  readonly isInner: boolean
  readonly changed: ImmerDraft[]
  /** How many drafts it has. */
  count: number
  /** What stands for a method of an array. */
  methodFor(inherited: unknown): unknown
}

/** A draft by immer's rules: one that was written to has changed, and so have those that it was found in. */
export class ImmerDraft extends Draft {
  declare readonly session: Scope
  /** Where it was found. */
  readonly parent: ImmerDraft | undefined
  readonly slot: unknown
  /** How many drafts were made before it. */
  readonly rank: number
  declare readonly isMap?: boolean
  declare readonly isSet?: boolean
  /** The slots that were written, in order, if patches may be asked for. */
  declare written: Set<unknown> | undefined
  /** Whether it was itself put into a slot. */
  declare wasAssigned: boolean | undefined
  /** Once an array's elements have been moved together: from where on they count as assigned. */
  declare firstMoved: number | undefined
  /** The elements of the origin, once `isPutBack` has needed them. */
  declare originals: Set<unknown> | undefined
  declare private borrowers: Borrower[] | undefined

  constructor(session: Scope, origin: object, parent?: ImmerDraft, slot?: unknown) {
    super(session, origin)
    this.parent = parent
    this.slot = slot
    this.rank = session.count++
    this.isPlain = this.constructor === ImmerDraft
  }

  /** Patches come in the order that drafts were made, and an outer recipe could change the slots unseen. */
  override lendTo(borrower: Borrower): boolean {
    const { session } = this
    if (session.isRecording || session.isInner) return false
    session.count++
    ;(this.borrowers ??= []).push(borrower)
    return true
  }

  /** It is called before any slot changes. */
  recall(): void {
    this.borrowers?.splice(0).forEach((borrower) => borrower.recall())
  }

  override copyOf(fields: Fields, slot?: unknown): Fields {
    return shallowCopy(fields, this.session.settings.strictCopy, slot) as Fields
  }

  /** Gives it and all its parents their copies, which will be their results. */
  touch(slot?: unknown): void {
    const { changed, settings } = this.session
    // oxlint-disable-next-line typescript/no-this-alias -- it walks up from itself
    let draft: ImmerDraft | undefined = this
    for (let key = slot; draft && draft.current === draft.origin; key = draft.slot, draft = draft.parent) {
      draft.result = draft.current = shallowCopy(draft.origin, settings.strictCopy, key) as Fields
      changed[changed.length] = draft
    }
  }

  /** Whether the origin, or a copy of it, has a slot. */
  hasIn(container: Fields, slot: unknown): boolean {
    return Object.hasOwn(container, slot as PropertyKey)
  }

  valueIn(container: Fields, slot: unknown): unknown {
    return container[slot as PropertyKey]
  }

  assign(slot: unknown, value: unknown): void {
    if (this.borrowers) this.recall()
    const link = this.session.linkFor(value)
    const stored = storedFor(value, link)
    const held = this.valueIn(this.current, slot)
    // As in immer, neither zero is written over the other, but in a Map.
    if (((held === stored && !this.isMap) || isSame(held, stored)) && this.hasIn(this.current, slot)) {
      const before = this.links?.get(slot)
      // A draft's origin, put in that draft's place, only drops the draft. In a Map, immer counts it as a change.
      const isRestored = link === ASSIGNED && before !== ASSIGNED && !(before && this.isMap)
      if (isRestored) this.link(slot, undefined)
      if (isRestored || link === before) return
    }
    this.touch(slot)
    if (this.session.isRecording) this.record(slot, value)
    if (link instanceof ImmerDraft) link.wasAssigned = true
    // No plain object inherits a primitive, so the field is there, and needs no care.
    if (this.isPlain && !this.isArray && held !== undefined && !isObject(held))
      this.current[slot as Key] = stored
    else this.store(slot, stored)
    this.link(slot, link)
  }

  remove(slot: unknown): void {
    this.recall()
    const isThere = this.hasIn(this.current, slot) || !!this.hiddenPartAt(slot)
    this.link(slot, undefined)
    if (!isThere) return
    this.touch(slot)
    this.store(slot, MISS)
    if (!this.hasIn(this.origin, slot)) this.written?.delete(slot)
    else if (this.session.isRecording) this.record(slot, MISS)
  }

  private record(slot: unknown, value: unknown): void {
    const written = (this.written ??= new Set()).add(slot)
    if (!this.isArray || slot !== 'length') return
    for (let index = Number(value); index < (this.current.length as number); index++) written.add(index)
  }

  /** A getter runs on the draft. */
  protected override readMember(key: Key): unknown {
    if (Object.hasOwn(this.current, key)) return this.current[key]
    const hidden = this.hiddenPartAt(key)
    if (hidden) return hidden.standIn
    const prototype = Reflect.getPrototypeOf(this.origin)
    const member: unknown = prototype ? Reflect.get(prototype, key, this.standIn) : undefined
    return this.isArray ? this.session.methodFor(member) : member
  }

  override set(_: object, key: Key, value: unknown): boolean {
    this.assertOpen()
    const slot = this.slotFor(key)
    if (this.isArray && typeof slot !== 'number' && slot !== 'length') assertElement(key)
    if (key === '__proto__' && key in this.current && !Object.hasOwn(this.current, key))
      cannotBe('given another prototype')
    this.assign(slot, value)
    return true
  }

  override deleteProperty(target: object, key: Key): boolean {
    this.assertOpen()
    // In an array, it leaves no hole.
    if (this.isArray) return this.set(target, assertElement(key), undefined)
    // Deleting what is inherited deletes nothing, but counts as a change.
    if (key in this.origin) this.touch(key)
    this.remove(key)
    return true
  }
}

/** Like immer, it lets any key pass that starts with a number. */
function assertElement(key: Key): Key {
  if (typeof key === 'string' && !Number.isNaN(Number.parseInt(key))) return key
  throw new OpticError(
    'uncopyable',
    `In the draft of an array, only elements and length can change, not ${String(key)}.`,
  )
}
