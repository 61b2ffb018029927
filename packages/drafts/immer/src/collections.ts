import { type Fields, MISS } from '@refracto/core'
import {
  ASSIGNED,
  type Entries,
  type Finishing,
  isReference,
  mapMethods,
  setMethods,
  standInClass,
} from '@refracto/kernel'
import { replaceContents } from './contents.js'
import { ImmerDraft } from './draft.js'

/** The kernel knows every container as fields. */
const asCollection = (container: object): Map<unknown, unknown> & Set<unknown> => container as never

const DraftedMap = /* @__PURE__ */ standInClass(Map, /* @__PURE__ */ mapMethods())
const DraftedSet = /* @__PURE__ */ standInClass(Set, /* @__PURE__ */ setMethods())

/** The draft of a Map, or of a Set, in which each member is its own slot. A Map's keys are not drafted. */
export class CollectionDraft extends ImmerDraft implements Entries {
  override readonly isMap: boolean = this.origin instanceof Map
  override readonly isSet: boolean = !this.isMap

  override get standIn(): object {
    return (this.handedOut ??= new (this.isMap ? DraftedMap : DraftedSet)(this))
  }

  /** What reads come from. */
  private get contents(): Map<unknown, unknown> & Set<unknown> {
    this.assertOpen()
    return asCollection(this.current)
  }

  override hasIn(container: Fields, slot: unknown): boolean {
    return asCollection(container).has(slot)
  }

  override valueIn(container: Fields, slot: unknown): unknown {
    return this.isMap ? asCollection(container).get(slot) : this.hasIn(container, slot) ? slot : undefined
  }

  override heldAt(slot: unknown): unknown {
    return this.valueIn(this.current, slot)
  }

  /** It has been touched, so `copy` is its own. */
  override changed(copy: Fields, slot: unknown, value: unknown): Fields {
    if (value === MISS) asCollection(copy).delete(slot)
    else asCollection(copy).set(slot, value)
    return copy
  }

  /** The draft of a Set's member stands for that member. Any other draft is a member of its own. */
  private slotOf(key: unknown): unknown {
    const link = this.isSet && this.session.linkFor(key)
    if (!(link instanceof ImmerDraft) || link.parent !== this || this.contents.has(key)) return key
    return this.links?.get(link.origin) === link || !this.contents.has(link.origin) ? link.origin : key
  }

  get size(): number {
    return this.contents.size
  }

  hasKey(key: unknown): boolean {
    return this.contents.has(this.slotOf(key))
  }

  getKey(key: unknown): unknown {
    return this.read(key, this.contents.get(key))
  }

  setKey(key: unknown, value: unknown): void {
    this.assertOpen()
    if (this.isMap) this.assign(key, value)
    else this.addMember(key)
  }

  private addMember(key: unknown): void {
    const slot = this.slotOf(key)
    if (this.contents.has(slot)) return
    this.touch()
    this.contents.add(slot)
    if (isReference(key)) this.link(slot, slot === key ? ASSIGNED : this.session.linkFor(key))
  }

  deleteKey(key: unknown): boolean {
    const isThere = this.hasKey(key)
    this.remove(this.slotOf(key))
    return isThere
  }

  clear(): void {
    if (!this.size) return
    this.touch()
    this.contents.clear()
    this.links = undefined
    if (this.session.isRecording) this.written = new Set(asCollection(this.origin).keys())
  }

  /** It moves to the copy once there is one. */
  *slots(): Generator {
    const { contents } = this
    const passed = new Set<unknown>()
    for (const slot of contents.keys()) {
      if (this.contents !== contents) break
      passed.add(slot)
      yield slot
    }
    if (this.contents !== contents)
      for (const slot of this.contents.keys()) if (!passed.delete(slot)) yield slot
  }

  keyAt(slot: unknown): unknown {
    return this.isMap ? slot : this.read(slot, slot)
  }

  valueAt(slot: unknown): unknown {
    return this.isMap ? this.getKey(slot) : this.keyAt(slot)
  }

  override finish(pass: Finishing): void {
    if (this.isMap) ImmerDraft.prototype.finish.call(this, pass)
    else
      replaceContents(this.contents, (member) => {
        const link = this.links?.get(member)
        return link === ASSIGNED ? pass.resultFor(member) : (link?.result ?? member)
      })
  }
}
