import { copiesItself, DRAFT, type Fields, isAccessor, isDirect, withChanges } from '@refracto/core'
import type { Finishing, Key } from '@refracto/kernel'
import { unbound } from './bound.js'
import { agreeOn, shallowCopy } from './contents.js'
import { PlainDraft } from './plain.js'
import { privateReader, privateReadersOf } from './private-readers.js'
import { refuse } from './rules.js'

/** The draft of an object or an array that has a class. An array's copy has none until it is finished, so that no subclass's code runs on it. */
export class InstanceDraft extends PlainDraft {
  readonly #isSelfCopying = copiesItself(this.origin)

  override copyOf(fields: Fields, slot?: unknown): Fields {
    const copy = shallowCopy(fields, slot)
    return this.isArray ? Object.setPrototypeOf(copy, Array.prototype) : copy
  }

  override changed(fields: Fields, slot: unknown, value: unknown): Fields {
    if (!this.#isSelfCopying) return super.changed(fields, slot, value)
    return withChanges(fields, [[slot, value]], 'draft') as Fields
  }

  override finish(pass: Finishing): void {
    // What copies itself is never changed in place, so a snapshot can share it.
    super.finish(this.#isSelfCopying ? { resultFor: (held) => pass.resultFor(held) } : pass)
  }

  protected override completed(copy: Fields, hasNewPart: boolean): Fields {
    if (this.#isSelfCopying) return copy
    const result = super.completed(copy, hasNewPart)
    return this.isArray && result === copy
      ? Object.setPrototypeOf(copy, Reflect.getPrototypeOf(this.base))
      : result
  }

  protected override isUnchanged(copy: Fields): boolean {
    const { base } = this
    const keys = this.isArray ? Reflect.ownKeys(base) : []
    return super.isUnchanged(copy) && keys.every((key) => agreeOn(copy, base, key))
  }

  protected override hidesInherited(key: Key): boolean {
    return key === '__proto__'
  }

  protected override holds(key: PropertyKey): boolean {
    return super.holds(key) || (this.#isSelfCopying && isDirect(key) && key in this.current)
  }

  protected override setEnumerable(key: Key, enumerable: boolean): void {
    if (!this.#isSelfCopying) super.setEnumerable(key, enumerable)
  }

  /** An accessor of a class that leaves its copying to us: it can be read, on the draft, but not written. */
  #isComputed(key: Key): boolean {
    return !this.#isSelfCopying && isAccessor(unbound(this.base, key), key)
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

  #assertWritable(key: Key): void {
    this.assertOpen()
    if (this.#isComputed(key)) refuse(this.base, `a data field ${String(key)} or a [copyWith] method`)
  }

  override get(target: object, key: Key): unknown {
    if (key === DRAFT) return this
    this.assertOpen()
    if (this.#isComputed(key)) return this.#compute(key)
    const value = super.get(target, key)
    if (typeof value !== 'function' || value !== this.base[key]) return value
    if (privateReadersOf(this.base).has(key)) return privateReader(this, key)
    return this.isArray ? value : unbound(this.base, key)[key]
  }

  override set(target: object, key: Key, value: unknown): boolean {
    this.#assertWritable(key)
    return super.set(target, key, value)
  }

  override deleteProperty(target: object, key: Key): boolean {
    this.#assertWritable(key)
    return super.deleteProperty(target, key)
  }
}
