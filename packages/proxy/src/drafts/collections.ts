import { type Fields, MISS, OpticError } from '@refracto/core'
import { DRAFT, Draft, draftBehind } from './draft.js'
import { Links } from './links.js'
import { isMap } from './sorts.js'

type Collection = Map<unknown, unknown> | Set<unknown>

function refuse(): never {
  throw new OpticError(
    'uncopyable',
    'In a draft, only the contents of a Map or a Set can change, not its fields.',
  )
}

/** The draft of a Map or a Set. A Set is handled as a Map whose values are its keys. */
export class CollectionDraft extends Draft<Collection> {
  /** The drafts of keys and members. The collection holds their origins until it is settled. */
  readonly #keys = new Links<Draft>()
  /** The drafts of a subclass's own fields, which may only be read. */
  readonly #fields = new Links<Draft>()

  protected createProxy(): object {
    const methods = this.#methods()
    return new Proxy(methods, {
      get: (_, key) => (key === DRAFT ? this : this.#member(methods, key)),
      has: (_, key) => key in this.current,
      ownKeys: () => [],
      getPrototypeOf: () => Reflect.getPrototypeOf(this.current),
      set: refuse,
      deleteProperty: refuse,
      defineProperty: refuse,
    })
  }

  #member(methods: Fields, key: string | symbol): unknown {
    const { current } = this
    const member: unknown = Reflect.get(current, key)
    if (member !== undefined && Object.hasOwn(methods, key)) return methods[key]
    if (key === 'constructor' || typeof member !== 'function' || member !== Reflect.get(Set.prototype, key))
      return this.reveal(key, member, this.#fields)
    // `union` and its kin only read, but they insist on a real Set.
    return (...given: unknown[]): unknown => Reflect.apply(member, new Set(this.#revealKeys()), given)
  }

  #methods(): Fields {
    const entries = (): Generator<[unknown, unknown]> => this.#entries()
    const keys = (): Generator => this.#revealKeys()
    return {
      entries,
      keys,
      values: () => this.#revealValues(),
      [Symbol.iterator]: isMap(this.base) ? entries : keys,
      has: (key: unknown) => this.current.has(this.#slot(key)),
      get: (key: unknown) => this.#valueAt(this.#slot(key)),
      set: (key: unknown, value: unknown) => this.#insert(key, value),
      add: (member: unknown) => this.#insert(member, member),
      delete: (key: unknown) => this.#delete(this.#slot(key)),
      clear: () => [...this.current.keys()].forEach((slot) => this.#delete(slot)),
      forEach: (visit: (value: unknown, key: unknown, collection: object) => void, self: unknown) => {
        for (const [key, value] of entries()) visit.call(self, value, key, this.proxy)
      },
    }
  }

  /** The key under which the collection holds `key`. */
  #slot(key: unknown): unknown {
    return this.current.has(key) ? key : (draftBehind(key, this.session)?.origin ?? key)
  }

  #valueAt(slot: unknown): unknown {
    const { current } = this
    return isMap(current) ? this.reveal(slot, current.get(slot)) : this.reveal(slot, slot, this.#keys)
  }

  /** Iterates over the copy, so that changes made on the way show as they do in a real collection. */
  #slots(): Iterable<unknown> {
    const { current } = this
    return (this.selfCopying ? current : this.writable()).keys()
  }

  *#revealKeys(): Generator {
    for (const slot of this.#slots()) yield this.reveal(slot, slot, this.#keys)
  }

  *#revealValues(): Generator {
    for (const slot of this.#slots()) yield this.#valueAt(slot)
  }

  *#entries(): Generator<[unknown, unknown]> {
    for (const slot of this.#slots()) yield [this.reveal(slot, slot, this.#keys), this.#valueAt(slot)]
  }

  #insert(key: unknown, value: unknown): object {
    const { current } = this
    const slot = this.#slot(key)
    if (!current.has(slot)) this.#linkKey(slot, key)
    if (isMap(current)) this.#put(slot, this.conceal(slot, value))
    else if (!current.has(slot)) this.#put(slot, slot)
    return this.proxy
  }

  #linkKey(slot: unknown, key: unknown): void {
    const draft = this.session.adopt(key)
    if (draft) this.#keys.set(slot, draft)
  }

  #put(slot: unknown, value: unknown): void {
    const copy = this.prepare(slot, value)
    if (!copy) return
    if (value === MISS) copy.delete(slot)
    else if (isMap(copy)) copy.set(slot, value)
    else copy.add(slot)
  }

  #delete(slot: unknown): boolean {
    if (!this.current.has(slot)) return false
    this.children?.delete(slot)
    this.#keys.delete(slot)
    this.#put(slot, MISS)
    return true
  }

  forEachPart(visit: (part: Draft) => void): void {
    const { current } = this
    if (this.adopted) {
      // Proxies may hide anywhere in an adopted collection.
      for (const [slot, value] of current.entries()) {
        if (!this.#keys.get(slot)) this.#linkKey(slot, slot)
        if (isMap(current)) this.conceal(slot, value)
      }
    }
    this.#keys.forEach(visit)
    this.#fields.forEach(visit)
    this.children?.forEach(visit)
  }

  protected absorbParts(): void {
    this.#fields.forEach((part) => part.isChanged && refuse())
    const { current } = this
    this.children?.forEach((part, slot) => {
      if (isMap(current) && current.has(slot) && part.isStaleIn(this, current.get(slot)))
        this.#put(slot, part.base)
    })
    let hasStaleKey = false
    this.#keys.forEach((part, slot) => (hasStaleKey ||= part.isStaleIn(this, slot)))
    if (!hasStaleKey) return
    // A key cannot be replaced where it stands, so all go out and come back in order.
    const entries = [...this.current.entries()]
    for (const [slot] of entries) this.#put(slot, MISS)
    for (const [slot, value] of entries) this.#put(this.#keys.get(slot)?.base ?? slot, value)
  }
}
