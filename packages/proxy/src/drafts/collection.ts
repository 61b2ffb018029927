import { type Collection, copiesItself, type Fields, MISS, OpticError, sortOf } from '@refracto/core'
import { aliasesInCollection, type AliasOf } from './aliases.js'
import { isReference, isSameList } from './contents.js'
import { ASSIGNED, DRAFT, type Link, refuse, storedFor } from './draft.js'
import { type Key, ProxyDraft } from './handler.js'
import { Links } from './links.js'
import type { Pass, Settleable } from './settle.js'
import { askSubclass, type Entries, entriesIn, isSimpleCollection, withEntries } from './subclasses.js'

function refuseFields(): never {
  throw new OpticError(
    'uncopyable',
    'In a draft, only the contents of a Map or a Set can change, not its fields.',
  )
}

/**
 * The draft of a Map, a Set or a store's imitation of one. It works on a built-in Map of their entries, in which a
 * Set's values are its keys, and so calls nothing that could change the source.
 */
export class CollectionDraft extends ProxyDraft<Collection> {
  #copy: Entries | undefined
  #isWritten = false
  /** The links of keys and members. */
  readonly #keys = new Links<Link>()
  #methods: Fields | undefined
  #aliasOf: AliasOf | undefined
  readonly #isMap = !!this.origin.get
  readonly #isSimple = isSimpleCollection(this.origin)

  get #entries(): Entries {
    this.assertOpen()
    return (this.#copy ??= entriesIn(this.origin))
  }

  /** What to look a key up in, which for a simple collection need not be a copy. */
  get #view(): Collection {
    this.assertOpen()
    const isUsable =
      this.#isSimple && !Object.hasOwn(this.origin, 'has') && !Object.hasOwn(this.origin, 'get')
    return this.#copy ?? (isUsable ? this.origin : this.#entries)
  }

  protected override heldAt(slot: unknown): unknown {
    return this.#view.get?.(slot)
  }

  override linkAll(): void {
    for (const [slot, value] of this.#entries) {
      if (isReference(slot)) this.#keys.set(slot, ASSIGNED)
      if (this.#isMap && isReference(value)) this.link(slot, ASSIGNED)
    }
  }

  get(_: object, key: Key): unknown {
    if (key === DRAFT) return this
    if (key === 'size') return this.#view.size
    const methods = (this.#methods ??= this.#createMethods())
    if (Object.hasOwn(methods, key)) return key in this.origin ? methods[key] : undefined
    this.assertOpen()
    // A store's Proxy answers to keys that it does not have, to give away its insides.
    return key in this.origin ? this.#member(key) : undefined
  }

  #member(key: Key): unknown {
    const { origin } = this
    const isInherited =
      sortOf(origin) !== 'collection' && !Object.hasOwn(origin, key) && !copiesItself(origin)
    const member: unknown = Reflect.get(origin, key, isInherited ? this.standIn : origin)
    if (typeof member !== 'function') return isInherited ? member : this.session.readOnly(member, origin)
    if (key === 'constructor' || key in Object.prototype) return member
    // `union` and its kin only read, but they insist on a real Set.
    if (!this.#isMap && key in Set.prototype) {
      return (...given: unknown[]): unknown =>
        Reflect.apply(Reflect.get(Set.prototype, key), new Set(this.#readKeys()), given)
    }
    // A store's own methods reach its insides.
    return sortOf(origin) === 'collection' ? () => refuse(origin) : member
  }

  has(_: object, key: Key): boolean {
    return key in this.origin
  }

  ownKeys(): Key[] {
    return []
  }

  getOwnPropertyDescriptor(): undefined {
    return undefined
  }

  set = refuseFields
  deleteProperty = refuseFields
  defineProperty = refuseFields

  #createMethods(): Fields {
    const entries = (): Generator<[unknown, unknown]> => this.#readPairs()
    const keys = (): Generator => this.#readKeys()
    const getOrInsertComputed = (key: unknown, compute: (key: unknown) => unknown): unknown => {
      if (!this.#has(key)) this.#insert(key, compute(key))
      return this.#get(key)
    }
    return {
      entries,
      keys,
      values: () => this.#readValues(),
      [Symbol.iterator]: this.#isMap ? entries : keys,
      has: (key: unknown) => this.#has(key),
      get: (key: unknown) => this.#get(key),
      getOrInsert: (key: unknown, value: unknown) => getOrInsertComputed(key, () => value),
      getOrInsertComputed,
      set: (key: unknown, value: unknown) => this.#insert(key, value),
      add: (member: unknown) => this.#insert(member, member),
      delete: (key: unknown) => this.#delete(this.#slotFor(key)),
      clear: () => this.#entries.forEach((_, slot) => this.#delete(slot)),
      forEach: (visit: (value: unknown, key: unknown, collection: object) => void, self: unknown) => {
        for (const [key, value] of entries()) visit.call(self, value, key, this.standIn)
      },
    }
  }

  /** The key under which the entries hold `key`. */
  #slotFor(key: unknown): unknown {
    if (!isReference(key) || this.#copy?.has(key)) return key
    const stored = storedFor(key, this.session.linkFor(key)) as object
    if (this.#copy?.has(stored)) return stored
    const aliasOf = (this.#aliasOf ??= aliasesInCollection(this.origin))
    const alias = aliasOf(key)
    return this.#view.has(alias) ? alias : aliasOf(stored)
  }

  #ask(name: 'has' | 'get', slot: unknown): unknown {
    return this.#isSimple ? MISS : askSubclass(this.origin, this.#entries, name, slot, this.session)
  }

  #has(key: unknown): boolean {
    const slot = this.#slotFor(key)
    return this.#view.has(slot) || this.#ask('has', slot) === true
  }

  #get(key: unknown): unknown {
    const slot = this.#slotFor(key)
    const answer = this.#view.has(slot) ? MISS : this.#ask('get', slot)
    if (answer === MISS) return this.#readValue(slot)
    if (!this.#view.has(slot)) return this.session.readOnly(answer, this.origin)
    // The subclass has put in a default.
    this.#insert(slot, this.heldAt(slot))
    return this.#readValue(slot)
  }

  #readKey(slot: unknown): unknown {
    if (!isReference(slot)) return slot
    const link = this.#keys.get(slot) ?? this.session.open(slot)
    this.#keys.set(slot, link)
    return this.handOut(slot, link)
  }

  #readValue(slot: unknown): unknown {
    if (!this.#isMap) return this.#readKey(slot)
    const value = this.heldAt(slot)
    return this.handOut(value, this.linkAt(slot, value))
  }

  // These go through the copy, so that changes made on the way show as they do in a real collection.

  *#readKeys(): Generator {
    for (const slot of this.#entries.keys()) yield this.#readKey(slot)
  }

  *#readValues(): Generator {
    for (const slot of this.#entries.keys()) yield this.#readValue(slot)
  }

  *#readPairs(): Generator<[unknown, unknown]> {
    for (const slot of this.#entries.keys()) yield [this.#readKey(slot), this.#readValue(slot)]
  }

  #insert(key: unknown, value: unknown): object {
    const [entries, slot] = [this.#entries, this.#slotFor(key)]
    if (!entries.has(slot)) this.#keys.set(slot, this.session.linkFor(key))
    const link = this.#isMap ? this.session.linkFor(value) : undefined
    entries.set(slot, this.#isMap ? storedFor(value, link) : slot)
    this.link(slot, link)
    this.#isWritten = true
    return this.standIn
  }

  #delete(slot: unknown): boolean {
    // The subclass has it under another key.
    if (!this.#view.has(slot) && this.#has(slot)) refuse(this.origin)
    this.link(slot, undefined)
    this.#keys.set(slot, undefined)
    this.#isWritten = true
    return this.#entries.delete(slot)
  }

  #partAtKey(pass: Pass, slot: unknown): Settleable | undefined {
    const link = this.#keys.get(slot)
    return link === ASSIGNED ? pass.partFor(slot) : link
  }

  override forEachPart(pass: Pass, visit: (part: Settleable) => void): void {
    super.forEachPart(pass, visit)
    this.#keys.forEach((_, slot) => {
      const part = this.#partAtKey(pass, slot)
      if (part) visit(part)
    })
  }

  finish(pass: Pass): void {
    const values = new Map<unknown, unknown>()
    this.forEachChange(pass, (slot, value) => values.set(slot, value))
    let isWritten = this.#isWritten || values.size > 0
    this.#keys.forEach((_, slot) => (isWritten ||= (this.#partAtKey(pass, slot)?.result ?? slot) !== slot))
    this.result = this.origin
    if (!isWritten) return
    const entries: Entries = new Map()
    for (const [slot, value] of this.#entries) {
      const key = this.#partAtKey(pass, slot)?.result ?? slot
      entries.set(key, this.#isMap ? (values.get(slot) ?? value) : key)
    }
    if (values.size || !this.#holds(entries)) this.result = withEntries(this.origin, entries, this.session)
  }

  /** Whether the origin holds just these, in this order. */
  #holds(entries: Entries): boolean {
    return (
      entries.size === this.origin.size && isSameList([...entries].flat(), [...entriesIn(this.origin)].flat())
    )
  }
}
