import {
  putField,
  type Fields,
  isAccessor,
  isDirect,
  isPlainArray,
  MISS,
  OpticError,
  stepError,
} from '@refracto/core'
import { DRAFT, Draft, draftBehind } from './draft.js'

// Every trap is handled, so the targets stay empty and can be shared. They exist for Array.isArray.
const OBJECT_TARGET = {}
const ARRAY_TARGET: unknown[] = []

const SEARCHES: unknown[] = [ARRAY_TARGET.includes, ARRAY_TARGET.indexOf, ARRAY_TARGET.lastIndexOf]

type Key = string | symbol

/** The draft of an object, an array or a class instance. It is its own Proxy handler. */
export class FieldsDraft extends Draft<Fields> implements ProxyHandler<object> {
  protected createProxy(): object {
    return new Proxy(Array.isArray(this.base) ? ARRAY_TARGET : OBJECT_TARGET, this)
  }

  forEachPart(visit: (part: Draft) => void): void {
    if (this.adopted) this.#linkAll()
    this.children?.forEach(visit)
  }

  /** Proxies may hide anywhere in an adopted object. */
  #linkAll(): void {
    const { current } = this
    if (!this.selfCopying) this.children = undefined
    for (const key of Reflect.ownKeys(current))
      if (typeof current[key] === 'object') this.conceal(key, current[key])
  }

  protected absorbParts(): boolean | void {
    let hasChanged = false
    this.children?.forEach((part, slot) => {
      const key = slot as Key
      const held = this.adopted && this.current[key]
      if (!part.isStaleIn(this, held)) return
      // Whatever holds a proxy was made by the recipe, so it is mended in place unless it is frozen.
      const isMended =
        held &&
        draftBehind(held, this.session) &&
        !this.copy &&
        Object.hasOwn(this.base, key) &&
        Reflect.defineProperty(this.base, key, { value: part.base })
      if (!isMended) this.put(key, part.base)
      hasChanged = true
    })
    return hasChanged
  }

  /** What every object inherits is no field of a plain object, and `__proto__` is none of any. */
  #isHidden(key: Key): boolean {
    return (this.plain ? key in Object.prototype : key === '__proto__') && !Object.hasOwn(this.current, key)
  }

  /** Writes a plain value into the copy. No draft may be linked to the key but that value's own. */
  put(key: PropertyKey, value: unknown): void {
    const copy = this.prepare(key, value)
    if (!copy) return
    if (value === MISS) delete copy[key]
    else if (Array.isArray(copy) && key !== '__proto__') copy[key] = value
    else putField(copy, key, value)
  }

  /** An accessor of a class that leaves its copying to us: it can be read, on the draft, but not written. */
  #isComputed(key: Key): boolean {
    return !this.plain && !this.selfCopying && !isPlainArray(this.base) && isAccessor(this.current, key)
  }

  #assertWritable(key: Key): void {
    if (!this.#isComputed(key)) return
    stepError('uncopyable', `a data field ${String(key)} or a [copyWith] method`, this.base, 'draft')
  }

  get(_: object, key: Key, receiver: unknown): unknown {
    if (key === DRAFT) return this
    const { current } = this
    if (this.#isComputed(key)) return Reflect.get(current, key, receiver)
    const value = current[key]
    // All that Object.prototype gives is functions, and itself.
    if ((typeof value === 'function' || key === '__proto__') && this.#isHidden(key)) return undefined
    return typeof value === 'function' && SEARCHES.includes(value)
      ? this.#search(value)
      : this.reveal(key, value)
  }

  /** Lets `indexOf` and its kin find an element by the object itself, and not only by its draft. */
  #search(method: Function): (...given: unknown[]) => unknown {
    return (...given) =>
      Reflect.apply(method, draftBehind(given[0], this.session) ? this.proxy : this.current, given)
  }

  set(_: object, key: Key, value: unknown): boolean {
    const { current } = this
    if (key === 'length' && Array.isArray(current)) this.#unlinkFrom(Number(value), current.length)
    if (Object.is(current[key], value) && key in current && !this.children?.get(key) && isDirect(key))
      return true
    this.#assertWritable(key)
    this.put(key, this.conceal(key, value))
    return true
  }

  #unlinkFrom(start: number, end: number): void {
    for (let index = start; index < end && this.children; index++) this.children.delete(String(index))
  }

  deleteProperty(_: object, key: Key): boolean {
    const { current } = this
    this.#assertWritable(key)
    this.children?.delete(key)
    if (Object.hasOwn(current, key) || (this.selfCopying && key in current)) this.put(key, MISS)
    return true
  }

  defineProperty(_: object, key: Key, field: PropertyDescriptor): boolean {
    if (!('value' in field) || field.configurable === false)
      return this.#refuse('given accessors or fixed fields')
    const enumerable = field.enumerable ?? Object.hasOwn(this.current, key)
    this.put(key, this.conceal(key, field.value))
    if (!this.selfCopying) Object.defineProperty(this.copy, key, { enumerable })
    return true
  }

  has(_: object, key: Key): boolean {
    return key in this.current && !this.#isHidden(key)
  }

  ownKeys(): Key[] {
    return Reflect.ownKeys(this.current)
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const field = Reflect.getOwnPropertyDescriptor(this.current, key)
    if (!field) return undefined
    // A Proxy must agree with its target about `length`.
    const configurable = target !== ARRAY_TARGET || key !== 'length'
    return {
      value: this.get(target, key, this.proxy),
      writable: true,
      enumerable: !!field.enumerable,
      configurable,
    }
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.current)
  }

  setPrototypeOf(): never {
    return this.#refuse('given another prototype')
  }

  preventExtensions(): never {
    return this.#refuse('frozen or sealed')
  }

  #refuse(what: string): never {
    throw new OpticError('uncopyable', `A draft cannot be ${what}.`)
  }
}
