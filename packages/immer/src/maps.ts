import { DRAFT, type Fields, MISS } from '@refracto/core'
import { showingItsDraft } from '@refracto/drafts'
import { eachKey } from './collections.js'
import { ImmerDraft } from './draft.js'

type Entries = Map<unknown, unknown>

/** The kernel knows every container as fields. */
const asMap = (container: object): Entries => container as Entries

export class MapDraft extends ImmerDraft {
  override readonly isMap = true

  override get standIn(): object {
    return (this.handedOut ??= Object.defineProperty(new DraftedMap(), DRAFT, { value: this }))
  }

  /** What reads come from. */
  get entries(): Entries {
    this.assertOpen()
    return asMap(this.current)
  }

  override hasIn(container: Fields, slot: unknown): boolean {
    return asMap(container).has(slot)
  }

  override valueIn(container: Fields, slot: unknown): unknown {
    return asMap(container).get(slot)
  }

  override heldAt(slot: unknown): unknown {
    return asMap(this.current).get(slot)
  }

  /** It has been touched, so `copy` is its own. */
  override changed(copy: Fields, slot: unknown, value: unknown): Fields {
    if (value === MISS) asMap(copy).delete(slot)
    else asMap(copy).set(slot, value)
    return copy
  }

  clear(): void {
    if (!this.entries.size) return
    this.touch()
    this.entries.clear()
    this.links = undefined
    if (this.session.isRecording) this.written = new Set(asMap(this.origin).keys())
  }
}

/** A real Map, which is empty, and answers from its draft. */
class DraftedMap extends Map<unknown, unknown> {
  declare readonly [DRAFT]: MapDraft

  override get size(): number {
    return this[DRAFT].entries.size
  }

  override has(key: unknown): boolean {
    return this[DRAFT].entries.has(key)
  }

  override get(key: unknown): unknown {
    return this[DRAFT].read(key, this[DRAFT].entries.get(key))
  }

  override set(key: unknown, value: unknown): this {
    this[DRAFT].assertOpen()
    this[DRAFT].assign(key, value)
    return this
  }

  override delete(key: unknown): boolean {
    const isThere = this.has(key)
    this[DRAFT].remove(key)
    return isThere
  }

  override clear(): void {
    this[DRAFT].clear()
  }

  getOrInsert(key: unknown, value: unknown): unknown {
    return this.getOrInsertComputed(key, () => value)
  }

  getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown): unknown {
    return (this.has(key) ? this : this.set(key, compute(key))).get(key)
  }

  override forEach(visit: (value: unknown, key: unknown, map: this) => void, self?: unknown): void {
    for (const key of this.keys()) visit.call(self, this.get(key), key, this)
  }

  override keys(): MapIterator<unknown> {
    return eachKey(this[DRAFT], (key) => key)
  }

  override values(): MapIterator<unknown> {
    return eachKey(this[DRAFT], (key) => this.get(key))
  }

  override entries(): MapIterator<[unknown, unknown]> {
    return eachKey(this[DRAFT], (key): [unknown, unknown] => [key, this.get(key)])
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries()
  }
}

showingItsDraft(DraftedMap.prototype)
