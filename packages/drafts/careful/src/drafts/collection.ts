import { type Collection, copiesItself, DRAFT, type Fields, MISS, OpticError, sortOf } from '@refracto/core'
import {
  ASSIGNED,
  Draft,
  type Entries as DraftedEntries,
  type Finishing,
  isReference,
  type Key,
  type Link,
  Links,
  mapMethods,
  setMethods,
  setOperation,
  storedFor,
} from '@refracto/kernel'
import type { Pass, Settleable } from '../settle.js'
import { aliasesInCollection, type AliasOf } from './aliases.js'
import { isSameList } from './contents.js'
import { privateReader, privateReadersOf } from './private-readers.js'
import { type CarefulSession, refuse } from './rules.js'
import { askSubclass, type Entries, entriesIn, isSimpleCollection, withEntries } from './subclasses.js'

const MAP_METHODS = /* @__PURE__ */ mapMethods()
const SET_METHODS = /* @__PURE__ */ setMethods()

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
export class CollectionDraft extends Draft implements DraftedEntries {
  declare readonly session: CarefulSession
  declare readonly origin: Collection & Fields
  #copy: Entries | undefined
  #isWritten = false
  /** The links of keys and members. */
  readonly #keys = new Links<Link<Draft>>()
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

  override heldAt(slot: unknown): unknown {
    return this.#view.get?.(slot)
  }

  /** Says that the origin is itself from outside, and so may hold anything that can be assigned. */
  linkAll(): void {
    for (const [slot, value] of this.#entries) {
      if (isReference(slot)) this.#keys.set(slot, ASSIGNED)
      if (this.#isMap && isReference(value)) this.link(slot, ASSIGNED)
    }
  }

  override get(_: object, key: Key): unknown {
    if (key === DRAFT) return this
    if (key === 'size') return this.size
    const methods = this.#isMap ? MAP_METHODS : SET_METHODS
    if (Object.hasOwn(methods, key))
      return key in this.origin ? (methods[key] as Function).bind(this.standIn) : undefined
    this.assertOpen()
    // A store's Proxy answers to keys that it does not have, to give away its insides.
    return key in this.origin ? this.#member(key) : undefined
  }

  #member(key: Key): unknown {
    const { origin } = this
    if (!this.#isSimple && privateReadersOf(origin).has(key)) return privateReader(this, key)
    const isInherited =
      sortOf(origin) !== 'collection' && !Object.hasOwn(origin, key) && !copiesItself(origin)
    const member: unknown = Reflect.get(origin, key, isInherited ? this.standIn : origin)
    if (typeof member !== 'function') return isInherited ? member : this.session.readOnly(member, origin)
    if (key === 'constructor' || key in Object.prototype) return member
    // A polyfill may have added it since this module was loaded.
    if (!this.#isMap && key in Set.prototype) return setOperation(key)
    // A store's own methods reach its insides.
    return sortOf(origin) === 'collection' ? () => refuse(origin) : member
  }

  override has(_: object, key: Key): boolean {
    return key in this.origin
  }

  override ownKeys(): Key[] {
    return []
  }

  override getOwnPropertyDescriptor(): undefined {
    return undefined
  }

  override set = refuseFields
  override deleteProperty = refuseFields
  override defineProperty = refuseFields

  get size(): number {
    return this.#view.size
  }

  /** The key under which the entries hold `key`. */
  #slotOf(key: unknown): unknown {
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

  hasKey(key: unknown): boolean {
    const slot = this.#slotOf(key)
    return this.#view.has(slot) || this.#ask('has', slot) === true
  }

  getKey(key: unknown): unknown {
    const slot = this.#slotOf(key)
    const answer = this.#view.has(slot) ? MISS : this.#ask('get', slot)
    if (answer === MISS) return this.valueAt(slot)
    if (!this.#view.has(slot)) return this.session.readOnly(answer, this.origin)
    // The subclass has put in a default.
    this.setKey(slot, this.heldAt(slot))
    return this.valueAt(slot)
  }

  keyAt(slot: unknown): unknown {
    if (!isReference(slot)) return slot
    const link = this.#keys.get(slot) ?? this.session.open(slot)
    this.#keys.set(slot, link)
    return link === ASSIGNED ? this.session.readAssigned(slot) : link.standIn
  }

  valueAt(slot: unknown): unknown {
    return this.#isMap ? this.read(slot, this.heldAt(slot)) : this.keyAt(slot)
  }

  slots(): Iterable<unknown> {
    return this.#entries.keys()
  }

  setKey(key: unknown, value: unknown): void {
    const [entries, slot] = [this.#entries, this.#slotOf(key)]
    if (!entries.has(slot)) this.#keys.set(slot, this.session.linkFor(key))
    const link = this.#isMap ? this.session.linkFor(value) : undefined
    entries.set(slot, this.#isMap ? storedFor(value, link) : slot)
    this.link(slot, link)
    this.#isWritten = true
  }

  clear(): void {
    this.#entries.forEach((_, slot) => this.#delete(slot))
  }

  deleteKey(key: unknown): boolean {
    return this.#delete(this.#slotOf(key))
  }

  #delete(slot: unknown): boolean {
    // The subclass has it under another key.
    if (!this.#view.has(slot) && this.hasKey(slot)) refuse(this.origin)
    this.link(slot, undefined)
    this.#keys.set(slot, undefined)
    this.#isWritten = true
    return this.#entries.delete(slot)
  }

  forEachPart(pass: Pass, visit: (part: Settleable) => void): void {
    this.#keys.forEach((link, slot) => {
      const part = link === ASSIGNED ? pass.partFor(slot) : link
      if (part) visit(part)
    })
  }

  override finish(pass: Finishing): void {
    const resultOf = (link: Link<Draft> | undefined, held: unknown): unknown =>
      link === ASSIGNED ? pass.resultFor(held) : link?.isChanged ? link.result : held
    const values = new Map<unknown, unknown>()
    this.links?.forEach((link, slot) => {
      const held = this.heldAt(slot)
      const value = resultOf(link, held)
      if (value !== held) values.set(slot, value)
    })
    let isWritten = this.#isWritten || values.size > 0
    this.#keys.forEach((link, slot) => (isWritten ||= resultOf(link, slot) !== slot))
    this.result = this.origin
    if (!isWritten) return
    const entries: Entries = new Map()
    for (const [slot, value] of this.#entries) {
      const key = resultOf(this.#keys.get(slot), slot)
      entries.set(key, this.#isMap ? (values.get(slot) ?? value) : key)
    }
    if (values.size || !this.#holdsJust(entries))
      this.result = withEntries(this.origin, entries, this.session)
  }

  /** Whether the origin holds just these, in this order. */
  #holdsJust(entries: Entries): boolean {
    return (
      entries.size === this.origin.size && isSameList([...entries].flat(), [...entriesIn(this.origin)].flat())
    )
  }
}
