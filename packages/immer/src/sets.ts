import { DRAFT, type Fields, MISS } from '@refracto/core'
import { ASSIGNED, type Finishing, isReference, showingItsDraft } from '@refracto/drafts'
import { eachKey } from './collections.js'
import { replaceMembers } from './contents.js'
import { ImmerDraft } from './draft.js'

type Members = Set<unknown>

/** The kernel knows every container as fields. */
const asSet = (container: object): Members => container as Members

/** Each member is its own slot. */
export class SetDraft extends ImmerDraft {
  override readonly isSet = true

  override get standIn(): object {
    return (this.handedOut ??= Object.defineProperty(new DraftedSet(), DRAFT, { value: this }))
  }

  /** What reads come from. */
  get members(): Members {
    this.assertOpen()
    return asSet(this.current)
  }

  override hasIn(container: Fields, slot: unknown): boolean {
    return asSet(container).has(slot)
  }

  override valueIn(container: Fields, slot: unknown): unknown {
    return asSet(container).has(slot) ? slot : undefined
  }

  /** It has been touched, so `copy` is its own. */
  override changed(copy: Fields, slot: unknown, value: unknown): Fields {
    if (value === MISS) asSet(copy).delete(slot)
    else asSet(copy).add(slot)
    return copy
  }

  /** The draft of a member stands for that member. Any other draft is a member of its own. */
  slotOf(value: unknown): unknown {
    const link = this.session.linkFor(value)
    if (!(link instanceof ImmerDraft) || link.parent !== this || this.members.has(value)) return value
    return this.links?.get(link.origin) === link || !this.members.has(link.origin) ? link.origin : value
  }

  add(value: unknown): void {
    const slot = this.slotOf(value)
    if (this.members.has(slot)) return
    this.touch()
    this.members.add(slot)
    if (isReference(value)) this.link(slot, slot === value ? ASSIGNED : this.session.linkFor(value))
  }

  clear(): void {
    if (!this.members.size) return
    this.touch()
    this.members.clear()
    this.links = undefined
  }

  override finish(pass: Finishing): void {
    if (!this.links) return
    replaceMembers(this.members, (member) => {
      const link = this.links?.get(member)
      return link === ASSIGNED ? pass.resultFor(member) : (link?.result ?? member)
    })
  }
}

/** A real Set, which is empty, and answers from its draft. */
class DraftedSet extends Set<unknown> {
  declare readonly [DRAFT]: SetDraft

  override get size(): number {
    return this[DRAFT].members.size
  }

  override has(value: unknown): boolean {
    return this[DRAFT].members.has(this[DRAFT].slotOf(value))
  }

  override add(value: unknown): this {
    this[DRAFT].add(value)
    return this
  }

  override delete(value: unknown): boolean {
    const isThere = this.has(value)
    this[DRAFT].remove(this[DRAFT].slotOf(value))
    return isThere
  }

  override clear(): void {
    this[DRAFT].clear()
  }

  override forEach(visit: (value: unknown, again: unknown, set: this) => void, self?: unknown): void {
    for (const value of this.values()) visit.call(self, value, value, this)
  }

  override values(): SetIterator<unknown> {
    return eachKey(this[DRAFT], (member) => this[DRAFT].read(member, member))
  }

  override keys(): SetIterator<unknown> {
    return this.values()
  }

  override entries(): SetIterator<[unknown, unknown]> {
    return eachKey(this[DRAFT], (member): [unknown, unknown] => {
      const value = this[DRAFT].read(member, member)
      return [value, value]
    })
  }

  override [Symbol.iterator](): SetIterator<unknown> {
    return this.values()
  }
}

/** `union` and its kin read a Set's own slots, so they run on a Set of the drafted members. */
function withSetAlgebra(prototype: object): void {
  for (const name of Object.getOwnPropertyNames(Set.prototype)) {
    if (Object.hasOwn(prototype, name)) continue
    function value(this: Members, ...given: unknown[]): unknown {
      return Reflect.apply(Reflect.get(Set.prototype, name), new Set(this), given)
    }
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true })
  }
}

withSetAlgebra(showingItsDraft(DraftedSet.prototype))
