import {
  copiesItself,
  type Fields,
  isAccessor,
  isDirect,
  isPlain,
  isSame,
  MISS,
  putField,
  withChanges,
} from '@refracto/core'
import { unbound } from './bound.js'
import { agreeOn, forEachHeld, hasSameFields, isReference, shallowCopy } from './contents.js'
import { ASSIGNED, DRAFT, refuse, type Session, storedFor } from './draft.js'
import { cannotBe, type Key, ProxyDraft } from './handler.js'
import type { Pass } from './settle.js'

/** What `${object}` gives for a plain object, which a draft that hides `toString` must do another way. */
function toPrimitive(this: Fields, hint: string): unknown {
  for (const name of hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString']) {
    const method = Object.hasOwn(this, name) ? this[name] : (Object.prototype as Fields)[name]
    const value: unknown = typeof method === 'function' ? method.call(this) : this
    if (Object(value) !== value) return value
  }
  throw new TypeError('Cannot convert object to primitive value')
}

/** The draft of an object or a class instance. */
export class FieldsDraft extends ProxyDraft<Fields> {
  /** What reads come from: the origin, then a copy. */
  current: Fields
  /** The origin, or what the draft was last restarted from. */
  protected base: Fields
  /** Whether it is a plain object or an array of this realm, which needs no thought for its class. */
  protected readonly isSimple: boolean
  /** The key that was written last, and is the likeliest to differ. */
  #lastKey: PropertyKey | undefined
  #hasDeleted = false

  constructor(session: Session, origin: Fields, isSimple = isPlain(origin)) {
    super(session, origin)
    this.current = this.base = origin
    this.isSimple = isSimple
  }

  protected get isSelfCopying(): boolean {
    return !this.isSimple && copiesItself(this.base)
  }

  /** The key under which a slot is linked. A Proxy is told every index as a string. */
  slotFor(key: PropertyKey): PropertyKey {
    return typeof key === 'number' ? String(key) : key
  }

  protected override heldAt(key: unknown): unknown {
    return this.current[key as PropertyKey]
  }

  override linkAll(): void {
    forEachHeld(this.origin, (_, key) => this.link(this.slotFor(key as PropertyKey), ASSIGNED))
  }

  /** Goes on from its last result, which is never changed again. */
  restart(): void {
    this.current = this.base = this.result
    this.links = undefined
  }

  protected copyOf(fields: Fields, key?: PropertyKey): Fields {
    return shallowCopy(fields, key)
  }

  /** `fields` with one changed, or deleted by MISS: in place, if it is a copy. */
  #changed(fields: Fields, key: PropertyKey, value: unknown): Fields {
    if (this.isSelfCopying) return withChanges(fields, [[key, value]], 'draft') as Fields
    const copy = fields === this.base ? this.copyOf(fields, key) : fields
    if (value !== MISS) this.putInto(copy, key, value)
    else this.#hasDeleted = delete copy[key]
    return copy
  }

  protected putInto(copy: Fields, key: PropertyKey, value: unknown): void {
    putField(copy, key, value)
  }

  /** Writes a value as it is, and leaves the slot's link alone. */
  store(key: PropertyKey, value: unknown): void {
    this.current = this.#changed(this.current, key, value)
    this.#lastKey = key
  }

  /** Whether writes that cancelled out have left a copy as the base is. */
  protected isUnchanged(copy: Fields): boolean {
    const key = this.#lastKey
    return (key === undefined || agreeOn(copy, this.base, key)) && hasSameFields(copy, this.base)
  }

  finish(pass: Pass): void {
    const { base, current } = this
    const mustCopy = pass.isSnapshot && current !== base && !this.isSelfCopying
    let result = mustCopy ? this.copyOf(current) : current
    let isSurelyChanged = false
    this.forEachChange(pass, (key, value) => {
      result = this.#changed(result, key as PropertyKey, value)
      isSurelyChanged = true
    })
    const isChanged = result !== base && (isSurelyChanged || this.isSelfCopying || !this.isUnchanged(result))
    this.result = isChanged ? this.completed(result) : base
  }

  /** A copy that nothing more will be written to. */
  protected completed(copy: Fields): Fields {
    // Deleting has made a hash table of it.
    return this.#hasDeleted && isPlain(copy) ? { ...copy } : copy
  }

  /** `__proto__` is no field of any object, and what every object inherits may be none of a plain one. */
  #isHidden(key: Key): boolean {
    const hidesInherited = this.isSimple && !this.session.showsInherited && !Array.isArray(this.base)
    return (hidesInherited ? !isDirect(key) : key === '__proto__') && !Object.hasOwn(this.current, key)
  }

  /** An accessor of a class that leaves its copying to us: it can be read, on the draft, but not written. */
  #isComputed(key: Key): boolean {
    return !this.isSimple && !this.isSelfCopying && isAccessor(unbound(this.base, key), key)
  }

  #compute(key: Key): unknown {
    try {
      return Reflect.get(unbound(this.base, key), key, this.standIn)
    } catch (error) {
      // It needs state that no Proxy has, such as a #private field, and so nothing that the draft could have changed.
      if (!(error instanceof TypeError) || this.current !== this.base) throw error
      return this.session.readOnly(this.base[key], this.base)
    }
  }

  #holds(key: Key): boolean {
    return Object.hasOwn(this.current, key) || (this.isSelfCopying && isDirect(key) && key in this.current)
  }

  #assertWritable(key: Key): void {
    this.assertOpen()
    if (this.#isComputed(key)) refuse(this.base, `a data field ${String(key)} or a [copyWith] method`)
  }

  get(_: object, key: Key): unknown {
    if (key === DRAFT) return this
    this.assertOpen()
    if (this.#isComputed(key)) return this.#compute(key)
    const value = this.current[key]
    if (isReference(value)) return this.#readObject(key, value)
    if (typeof value === 'function') return this.#isHidden(key) ? undefined : this.#readFunction(key, value)
    return key === Symbol.toPrimitive && this.#isHidden('toString') ? toPrimitive : value
  }

  #readFunction(key: Key, value: Function): unknown {
    return this.isSimple || value !== this.base[key] ? value : unbound(this.base, key)[key]
  }

  #readObject(key: Key, value: object): unknown {
    const slot = this.slotFor(key)
    const link = this.links?.get(slot)
    if (link) return this.handOut(value, link)
    // A store's Proxy answers to keys that it does not have, to give away its insides.
    if (!(key in this.current) || (key === '__proto__' && this.#isHidden(key))) return undefined
    return this.handOut(value, this.linkAt(slot, value))
  }

  set(_: object, key: Key, value: unknown): boolean {
    const { current } = this
    const slot = this.slotFor(key)
    const link = this.session.linkFor(value)
    const stored = storedFor(value, link)
    this.#assertWritable(key)
    // An inherited default is not the field: to protobuf, one that is set to zero is there.
    if (!this.#holds(key) || !isSame(current[key], stored)) this.store(slot, stored)
    this.link(slot, link)
    return true
  }

  deleteProperty(_: object, key: Key): boolean {
    this.#assertWritable(key)
    this.link(this.slotFor(key), undefined)
    if (this.#holds(key)) this.store(key, MISS)
    return true
  }

  defineProperty(_: object, key: Key, field: PropertyDescriptor): boolean {
    this.assertOpen()
    if (!('value' in field) || field.configurable === false) cannotBe('given accessors or fixed fields')
    const enumerable = field.enumerable ?? Object.hasOwn(this.current, key)
    const link = this.session.linkFor(field.value)
    this.store(this.slotFor(key), storedFor(field.value, link))
    this.link(this.slotFor(key), link)
    if (!this.isSelfCopying) Object.defineProperty(this.current, key, { enumerable })
    return true
  }

  has(_: object, key: Key): boolean {
    this.assertOpen()
    return (
      (key in this.current || key in (Reflect.getPrototypeOf(this.base) ?? this.current)) &&
      !this.#isHidden(key)
    )
  }

  ownKeys(): Key[] {
    this.assertOpen()
    return Reflect.ownKeys(this.current)
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    this.assertOpen()
    const field = Reflect.getOwnPropertyDescriptor(this.current, key)
    if (!field) return undefined
    const enumerable = !!field.enumerable
    // Listing keys comes here too, and must run no getter.
    if (field.get) return { get: () => this.get(target, key), enumerable, configurable: true }
    // A Proxy must agree with its target about `length`.
    const configurable = !Array.isArray(target) || key !== 'length'
    return { value: this.get(target, key), writable: true, enumerable, configurable }
  }
}
