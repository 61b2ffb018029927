import { defineField, type Fields, isIndex, isPlainArray } from '@refracto/core'
import { aliasesInArray, type AliasOf } from './aliases.js'
import { agreeOn, isReference, isSameList, shallowCopy } from './contents.js'
import { ASSIGNED, draftBehind, type Link, refuse, type Session, storedFor } from './draft.js'
import { FieldsDraft } from './fields.js'
import type { Key } from './handler.js'
import { ElementLinks } from './links.js'

type Method = (this: unknown, ...given: unknown[]) => unknown

const BUILT_IN = Array.prototype as unknown as Record<Key, Method | undefined>

const call = (name: string, list: unknown, given: readonly unknown[]): unknown =>
  Reflect.apply(BUILT_IN[name] as Method, list, given)

const isFound = (answer: unknown): boolean => answer !== -1 && answer !== false

/** The draft of an array. Its copy is a plain array until it is finished, so that no subclass's code runs on it. */
export class ArrayDraft extends FieldsDraft {
  declare protected links: ElementLinks<Link> | undefined
  /** The fields other than elements that were written. */
  #namedKeys: PropertyKey[] | undefined
  #aliasOf: AliasOf | undefined

  constructor(session: Session, origin: unknown[]) {
    // An array's elements are fields too.
    super(session, origin as never, isPlainArray(origin))
  }

  get #elements(): unknown[] {
    return this.current as never
  }

  protected override createLinks(): ElementLinks<Link> {
    return new ElementLinks()
  }

  override slotFor(key: PropertyKey): PropertyKey {
    return isIndex(key) ? Number(key) : key
  }

  protected override copyOf(fields: Fields): Fields {
    const copy = shallowCopy(fields)
    return this.isSimple ? copy : Object.setPrototypeOf(copy, Array.prototype)
  }

  protected override completed(copy: Fields): Fields {
    return this.isSimple || this.isSelfCopying
      ? copy
      : Object.setPrototypeOf(copy, Reflect.getPrototypeOf(this.base))
  }

  protected override putInto(copy: Fields, key: PropertyKey, value: unknown): void {
    if (typeof key === 'number' || key === 'length') copy[key] = value
    else {
      ;(this.#namedKeys ??= []).push(key)
      defineField(copy, key, value)
    }
  }

  protected override isUnchanged(copy: Fields): boolean {
    const namedKeys = this.isSimple
      ? (this.#namedKeys ?? [])
      : Reflect.ownKeys(this.base).concat(Reflect.ownKeys(copy))
    return (
      isSameList(copy as never, this.base as never) && namedKeys.every((key) => agreeOn(copy, this.base, key))
    )
  }

  override get(target: object, key: Key): unknown {
    if (isIndex(key)) {
      this.assertOpen()
      return this.#read(Number(key))
    }
    const inherited = typeof key === 'string' && key !== 'length' ? this.#method(key) : undefined
    return inherited ?? (key === Symbol.iterator ? BUILT_IN[key] : super.get(target, key))
  }

  /**
   * A method comes from the array's class, and never from the array itself: a store's Proxy would give one that
   * works on the source.
   */
  #method(key: string): Method | undefined {
    this.assertOpen()
    let owner = Reflect.getPrototypeOf(this.base)
    // Each realm's Array.prototype is itself an array.
    while (owner && !Array.isArray(owner) && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner)
    if (owner && !Array.isArray(owner)) return Object.getOwnPropertyDescriptor(owner, key)?.value
    if (key === 'constructor') return (owner as Fields | null)?.constructor as Method | undefined
    if (Object.hasOwn(BUILT_IN, key)) return OWN_METHODS.get(key) ?? BUILT_IN[key]
    const isStores =
      !(key in BUILT_IN) && !Object.hasOwn(this.base, key) && typeof this.base[key] === 'function'
    return isStores ? () => refuse(this.base, `one of an array's own methods, and not ${key}`) : undefined
  }

  override set(target: object, key: Key, value: unknown): boolean {
    super.set(target, key, value)
    const { length } = this.#elements
    if (key === 'length' && this.links) this.links.list(length).length = length
    return true
  }

  #read(index: number): unknown {
    const value = this.current[index]
    return this.handOut(value, this.linkAt(index, value))
  }

  /** Runs a built-in method on the copy, and on its links alike. `inserted` go between the other arguments. */
  #rearrange(name: string, before: unknown[], inserted: unknown[] = [], after: unknown[] = []): unknown {
    const links = inserted.map((value) => this.session.linkFor(value))
    const stored = inserted.map((value, index) => storedFor(value, links[index]))
    const elements = this.#copiedElements()
    if (this.links || links.some(Boolean)) {
      call(name, (this.links ??= this.createLinks()).list(elements.length), [...before, ...links, ...after])
    }
    return call(name, elements, [...before, ...stored, ...after])
  }

  #splice(given: unknown[]): unknown[] {
    const bounds = given.slice(0, 2)
    const { length } = this.#elements
    const offset = Math.trunc(Number(bounds[0])) || 0
    const start = offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length)
    const links = this.links?.list(length)
    const count = bounds.length === 1 ? length : Math.trunc(Number(bounds[1])) || 0
    const removedLinks = links?.slice(start, start + Math.max(0, count))
    const removed = this.#rearrange('splice', bounds, given.slice(2)) as unknown[]
    return removed.map((value, index) =>
      isReference(value) ? this.handOut(value, removedLinks?.[index] ?? this.session.open(value)) : value,
    )
  }

  #sort(given: unknown[]): void {
    const sorted = call('map', this.#copiedElements(), [
      (_: unknown, index: number) => this.#read(index),
    ]) as unknown[]
    call('sort', sorted, given)
    // Emptying first leaves the holes at the end, where sorting puts them.
    const { length } = sorted
    this.#rearrange('splice', [0])
    sorted.forEach((value, index) => {
      const link = this.session.linkFor(value)
      this.store(index, storedFor(value, link))
      this.link(index, link)
    })
    this.#elements.length = length
  }

  #copiedElements(): unknown[] {
    if (this.current === this.base) this.current = this.copyOf(this.base)
    return this.#elements
  }

  /** An element is found by its draft, by another draft of the same object, or by the object itself. */
  #search(name: string, [wanted, ...from]: unknown[]): unknown {
    const link = this.session.linkFor(wanted)
    if (link && link !== ASSIGNED && this.links) {
      const found = call(name, this.links.list(this.#elements.length), [link, ...from])
      if (isFound(found)) return found
    }
    const stored = storedFor(wanted, link)
    const found = call(name, this.current, [stored, ...from])
    if (isFound(found) || !isReference(stored)) return found
    const alias = (this.#aliasOf ??= aliasesInArray(this.origin as never))(stored)
    return alias === stored ? found : call(name, this.current, [alias, ...from])
  }

  /** Runs one of `OWN_METHODS`. */
  perform(name: string, given: unknown[]): unknown {
    this.assertOpen()
    if (SEARCHES.includes(name)) return this.#search(name, given)
    // A class that copies itself is told of each change.
    if (this.isSelfCopying) return call(name, this.standIn, given)
    if (name === 'splice') return this.#splice(given)
    if (name === 'shift') return this.#splice([0, 1])[0]
    if (name === 'unshift') return this.#rearrange(name, [], given)
    if (name === 'sort') this.#sort(given)
    else if (name === 'fill') this.#rearrange(name, [], [given[0]], given.slice(1))
    else {
      // An element that is copied is then in two places, and must be one draft there.
      if (name === 'copyWithin') this.#copiedElements().forEach((value, index) => this.linkAt(index, value))
      this.#rearrange(name, given)
    }
    return this.standIn
  }
}

const SEARCHES = ['includes', 'indexOf', 'lastIndexOf']
const MOVES = ['copyWithin', 'fill', 'reverse', 'shift', 'sort', 'splice', 'unshift']

function ownMethod(name: string): Method {
  return function (...given) {
    const draft = draftBehind(this)
    return draft instanceof ArrayDraft ? draft.perform(name, given) : call(name, this, given)
  }
}

/** Those that compare elements, or move many. The others are the built-in ones, which work through the Proxy. */
const OWN_METHODS = /* @__PURE__ */ (() =>
  new Map([...SEARCHES, ...MOVES].map((name) => [name, ownMethod(name)])))()
