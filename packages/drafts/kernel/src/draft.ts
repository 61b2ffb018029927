// A draft stands for one object. Reads come from the object until the first write, which makes a copy. An object that
// is read from a slot gets a draft too, and the slot is *linked* to it. The slot itself goes on holding the plain
// object, so no copy ever holds a Proxy. Finishing writes the result of each link into its slot.
//
// A draft is made for each level of each recipe, so nothing here is `#private`, or calls `super`: React Native's
// compiler turns those into slow calls.

import {
  copyByKeys,
  copyOfArray,
  DRAFT,
  draftBehind as anyDraftBehind,
  type Fields,
  isSame,
  MISS,
  OpticError,
  putField,
} from '@refracto/core'
import { ASSIGNED, type Link, Links } from './links.js'
import type { Borrower, Finishing, Session } from './session.js'
import { ARRAY_TARGET, OBJECT_TARGET } from './targets.js'

export type Key = string | symbol

export const isReference = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Core knows a draft only by its stand-in and its origin. This gives it its class. */
export const draftBehind = anyDraftBehind as (value: unknown) => Draft | undefined

/** What a slot holds for a value with this link. */
export const storedFor = (value: unknown, link: Link<Draft> | undefined): unknown =>
  link && link !== ASSIGNED ? link.origin : value

export function cannotBe(what: string): never {
  throw new OpticError('uncopyable', `A draft cannot be ${what}.`)
}

/** Whether a draft, or one that it links to, was written to. Links may form a cycle. */
function hasWrites(root: Draft): boolean {
  const drafts = new Set([root])
  for (const draft of drafts) {
    if (draft.current !== draft.origin) return true
    draft.links?.forEach((link) => link !== ASSIGNED && drafts.add(link))
  }
  return false
}

/** The draft of a plain object or an array, and the handler of its Proxy. Other containers have subclasses. */
export class Draft implements ProxyHandler<object> {
  readonly session: Session<Draft>
  /** The object that was drafted. It is never changed. */
  readonly origin: Fields
  readonly isArray: boolean
  /** What must be copied before a write: the origin, unless a result has been handed out since. */
  base: Fields
  /** What reads come from: the base, then its copy. */
  current: Fields
  result: Fields
  links: Links<Link<Draft>> | undefined
  protected handedOut: object | undefined
  /** Whether it is an entry's draft of a plain object or array, which compiled code calls with no Proxy between. */
  declare isPlain?: boolean
  /** Says whether parts may be borrowed. If so, they are recalled before any of its slots changes. */
  lendTo?(borrower: Borrower): boolean

  constructor(session: Session<Draft>, origin: object) {
    this.session = session
    this.origin = this.base = this.current = this.result = origin as Fields
    this.isArray = Array.isArray(origin)
    this.links = this.handedOut = undefined
  }

  /** What is handed out in the origin's place: for most, a Proxy. */
  get standIn(): object {
    return (this.handedOut ??= new Proxy(this.isArray ? ARRAY_TARGET : OBJECT_TARGET, this))
  }

  assertOpen(): void {
    if (this.session.isOver)
      throw new TypeError('A draft was used after its recipe ended, when it had been revoked.')
  }

  // Slots, and their links.

  /** A Proxy is told every index as a string. An element's slot is its number. */
  slotFor(key: PropertyKey): PropertyKey {
    if (!this.isArray || typeof key !== 'string' || key.charCodeAt(0) > 57) return key
    const index = +key
    return index >>> 0 === index && `${index}` === key ? index : key
  }

  heldAt(slot: unknown): unknown {
    return this.current[slot as PropertyKey]
  }

  link(slot: unknown, link: Link<Draft> | undefined): void {
    // NaN, which a Map may have as a key, cannot be the only slot.
    if (link && !this.links && (typeof slot === 'string' || !Number.isNaN(slot)))
      this.links = new Links(slot, link)
    else if (link || this.links) (this.links ??= new Links()).set(slot, link, this.isArray)
  }

  /** The link of a slot that holds an object. One of the source is drafted when it is first asked for. */
  linkAt(slot: unknown, held: object): Link<Draft> | undefined {
    let link = this.links?.get(slot)
    if (!link) this.link(slot, (link = this.session.open(held, this, slot)))
    return link
  }

  /** What is handed out for a slot that holds this. With `isDirect` it may be a draft itself, or a loan. */
  read(slot: unknown, held: unknown, isDirect?: boolean): unknown {
    if (typeof held !== 'object' || held === null) return held
    const { session } = this
    const link = this.linkAt(slot, held)
    if (link === ASSIGNED)
      return (isDirect && session.loans?.get(held)) || session.readAssigned(held, this, slot)
    return !link ? held : isDirect && link.isPlain ? link : link.standIn
  }

  /** The changed draft of a non-enumerable field. The copy lacks that field, but the result will have it. */
  protected hiddenPartAt(slot: unknown): Draft | undefined {
    const link = this.links?.get(slot)
    if (!link || link === ASSIGNED) return undefined
    const key = slot as PropertyKey
    return !this.holds(key) && Object.hasOwn(this.origin, key) && hasWrites(link) ? link : undefined
  }

  /** What is handed out for a function, or for what is inherited. */
  protected readMember(key: Key): unknown {
    return this.current[key]
  }

  // The copy.

  /** `slot` is about to change. */
  copyOf(fields: Fields, slot?: unknown): Fields {
    return (this.isArray ? copyOfArray(fields as never) : copyByKeys(fields, slot)) as Fields
  }

  /** `fields` with one slot changed, or deleted by MISS: in place, unless it is the base. */
  changed(fields: Fields, slot: unknown, value: unknown): Fields {
    const copy = fields === this.base ? this.copyOf(fields, slot) : fields
    const key = slot as PropertyKey
    if (value === MISS) delete copy[key]
    else if (this.isArray && typeof key === 'number') copy[key] = value
    else putField(copy, key, value)
    return copy
  }

  /** Writes a value as it is, and leaves the slot's link alone. */
  store(slot: unknown, value: unknown): void {
    this.current = this.changed(this.current, slot, value)
    if (slot === 'length' && this.isArray && this.links)
      this.links.list(0).length = this.current.length as number
  }

  // Finishing.

  get isChanged(): boolean {
    return this.result !== this.origin
  }

  /** Sets its result. Outside a tree, its links must have theirs already. */
  finish(pass: Finishing): void {
    const { current } = this
    let result = pass.isSnapshot && current !== this.base ? this.copyOf(current) : current
    let hasNewPart = false
    this.links?.forEach((link, slot) => {
      if (pass.isTree && link !== ASSIGNED) link.finish(pass)
      const held = link === ASSIGNED ? this.heldAt(slot) : link.origin
      const value = link === ASSIGNED ? pass.resultFor(held) : link.result
      if (value === held) return
      result = this.changed(result, slot, value)
      hasNewPart = true
    })
    this.result = result === this.base ? result : this.completed(result, hasNewPart)
  }

  /** The result for a copy that nothing more will be written to. */
  protected completed(copy: Fields, _hasNewPart: boolean): Fields {
    return copy
  }

  snapshot(): object {
    this.assertOpen()
    return this.session.snapshotOf(this)
  }

  // The traps.

  /** Compiled code gives the draft itself as the `receiver`. */
  get(_: object, key: Key, receiver?: unknown): unknown {
    if (key === DRAFT) return this
    if (this.session.isOver) this.assertOpen()
    const { current } = this
    const slot = this.isArray ? this.slotFor(key) : key
    const held = current[slot]
    // No plain object or array inherits a primitive.
    if (typeof held !== 'object' && typeof held !== 'function' && held !== undefined) return held
    return typeof held !== 'function' && Object.hasOwn(current, slot)
      ? this.read(slot, held, receiver === this)
      : this.readMember(key)
  }

  set(_: object, key: Key, value: unknown): boolean {
    this.assertOpen()
    const slot = this.slotFor(key)
    const link = this.session.linkFor(value)
    const stored = storedFor(value, link)
    // An inherited default is not the field: to protobuf, one that is set to zero is there.
    if (!this.holds(slot) || !isSame(this.current[slot], stored)) this.store(slot, stored)
    this.link(slot, link)
    return true
  }

  deleteProperty(_: object, key: Key): boolean {
    this.assertOpen()
    const slot = this.slotFor(key)
    this.link(slot, undefined)
    if (this.holds(slot)) this.store(slot, MISS)
    return true
  }

  protected holds(key: PropertyKey): boolean {
    return Object.hasOwn(this.current, key)
  }

  has(_: object, key: Key): boolean {
    this.assertOpen()
    return key in this.current || !!this.hiddenPartAt(key)
  }

  ownKeys(): Key[] {
    this.assertOpen()
    return Reflect.ownKeys(this.current)
  }

  getOwnPropertyDescriptor(_: object, key: Key): PropertyDescriptor | undefined {
    this.assertOpen()
    const field = Reflect.getOwnPropertyDescriptor(this.current, key)
    // A Proxy must agree with its target about `length`.
    return field && this.describe(key, field, !this.isArray || key !== 'length')
  }

  /** Listing keys comes here too, and must not draft each value. */
  protected describe(key: Key, field: PropertyDescriptor, configurable: boolean): PropertyDescriptor {
    const link = this.links?.get(this.slotFor(key))
    const value = link && link !== ASSIGNED ? link.standIn : this.current[key]
    this.session.loans?.get(value)?.recall()
    return { value, writable: true, enumerable: !!field.enumerable, configurable }
  }

  getPrototypeOf(): object | null {
    this.assertOpen()
    return Reflect.getPrototypeOf(this.origin)
  }

  defineProperty(_target: object, _key: Key, _field: PropertyDescriptor): boolean {
    return cannotBe('given a field by Object.defineProperty. Assign it instead')
  }

  setPrototypeOf(): never {
    return cannotBe('given another prototype')
  }

  preventExtensions(): never {
    return cannotBe('frozen or sealed')
  }
}
