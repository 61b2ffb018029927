import { type Fields, isDirect, isPlain, MISS } from '@refracto/core'
import { cannotBe, Draft, isReference, type Key, storedFor } from '@refracto/kernel'
import { methodOfArray } from './array-methods.js'
import { agreeOn, hasSameFields, isSameList } from './contents.js'
import type { CarefulSession } from './rules.js'

/** What `${object}` gives for a plain object, which a draft that hides `toString` must do another way. */
function toPrimitive(this: Fields, hint: string): unknown {
  for (const name of hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString']) {
    const method = Object.hasOwn(this, name) ? this[name] : (Object.prototype as Fields)[name]
    const value: unknown = typeof method === 'function' ? method.call(this) : this
    if (Object(value) !== value) return value
  }
  throw new TypeError('Cannot convert object to primitive value')
}

/** The draft of a plain object or an array of this realm. Writes that cancel out leave it unchanged. */
export class PlainDraft extends Draft {
  declare readonly session: CarefulSession
  /** The slot that was written last, and is the likeliest to differ. */
  declare private lastSlot: PropertyKey | undefined
  /** The fields of an array, other than its elements, that were written. */
  declare private namedKeys: PropertyKey[] | undefined
  declare private hasDeleted: boolean | undefined

  override store(slot: PropertyKey, value: unknown): void {
    Draft.prototype.store.call(this, slot, value)
    this.lastSlot = slot
    if (value === MISS) this.hasDeleted = true
    if (this.isArray && typeof slot !== 'number') (this.namedKeys ??= []).push(slot)
  }

  protected override completed(copy: Fields, hasNewPart: boolean): Fields {
    if (!hasNewPart && this.isUnchanged(copy)) return this.base
    // Deleting has made a hash table of it.
    return this.hasDeleted && isPlain(copy) ? { ...copy } : copy
  }

  protected isUnchanged(copy: Fields): boolean {
    const { base, lastSlot } = this
    if (lastSlot !== undefined && !agreeOn(copy, base, lastSlot)) return false
    if (!this.isArray) return hasSameFields(copy, base)
    return (
      isSameList(copy as never, base as never) &&
      (this.namedKeys ?? []).every((key) => agreeOn(copy, base, key))
    )
  }

  /** `__proto__` is no field of any object, and what every object inherits may be none of a plain one. */
  protected hidesInherited(key: Key): boolean {
    return this.isArray || this.session.showsInherited ? key === '__proto__' : !isDirect(key)
  }

  protected override readMember(key: Key): unknown {
    const method = this.isArray && methodOfArray(this.base, key)
    if (method) return method
    const hidden = this.hiddenPartAt(key)
    if (hidden) return hidden.standIn
    if (this.hidesInherited(key) && !Object.hasOwn(this.current, key)) return undefined
    const value = this.current[key]
    if (key === Symbol.toPrimitive && !value && !this.has(this.base, 'toString')) return toPrimitive
    // A store's Proxy answers to keys that it does not have, to give away its insides.
    return isReference(value) && !(key in this.current) ? undefined : this.read(key, value)
  }

  override has(_: object, key: Key): boolean {
    this.assertOpen()
    const { current } = this
    if (Object.hasOwn(current, key) || this.hiddenPartAt(key)) return true
    return (
      (key in current || key in (Reflect.getPrototypeOf(this.base) ?? current)) && !this.hidesInherited(key)
    )
  }

  protected override describe(
    key: Key,
    field: PropertyDescriptor,
    configurable: boolean,
  ): PropertyDescriptor {
    const get = (): unknown => this.get(this.origin, key)
    const enumerable = !!field.enumerable
    // Listing keys comes here too, and must run no getter.
    return field.get
      ? { get, enumerable, configurable }
      : { value: get(), writable: true, enumerable, configurable }
  }

  override defineProperty(_: object, key: Key, field: PropertyDescriptor): boolean {
    this.assertOpen()
    if (!('value' in field) || field.configurable === false) cannotBe('given accessors or fixed fields')
    const enumerable = field.enumerable ?? Object.hasOwn(this.current, key)
    const [slot, link] = [this.slotFor(key), this.session.linkFor(field.value)]
    this.store(slot, storedFor(field.value, link))
    this.link(slot, link)
    this.setEnumerable(key, enumerable)
    return true
  }

  protected setEnumerable(key: Key, enumerable: boolean): void {
    Object.defineProperty(this.current, key, { enumerable })
  }
}
