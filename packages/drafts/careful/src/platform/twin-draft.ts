import { defineField, isSame } from '@refracto/core'
import { Draft } from '@refracto/kernel'
import { heldIn } from '../drafts/contents.js'
import { privateReader, privateReadersOf } from '../drafts/private-readers.js'
import { type CarefulSession, refuse } from '../drafts/rules.js'
import { inheritingFieldsOf, isLongView, isVastView, namedKeysOf } from './named-fields.js'
import type { BufferOf, MakeTwin } from './twins.js'

/** Symbols are the platform's own, and so is a pattern's `lastIndex`. */
const isUsersKey = (key: PropertyKey): boolean => typeof key === 'string' && key !== 'lastIndex'

/** The draft of a platform object that has a twin. It can be read, moved and replaced, but not changed. */
export class TwinDraft extends Draft {
  declare readonly session: CarefulSession
  /** Whether the twin takes no new field, since looking for one would cost too much. */
  readonly isClosed: boolean
  readonly #twin: object
  readonly #isIntact: () => boolean
  /** The twin's fields, as it was handed out. */
  readonly #fields: Map<PropertyKey, unknown>

  constructor(session: CarefulSession, origin: object, make: MakeTwin) {
    super(session, origin)
    const bufferOf: BufferOf = (buffer) => session.open(buffer).standIn as ArrayBufferLike
    ;[this.#twin, this.#isIntact] = make(origin as never, bufferOf)
    this.handedOut = this.#twin
    const keys = namedKeysOf(origin)
    if (this.#twin !== origin) this.#dress(keys)
    this.isClosed = isLongView(origin) && Reflect.preventExtensions(this.#twin)
    const fieldKeys = this.isClosed ? keys.filter(isUsersKey) : this.#fieldKeys
    this.#fields = new Map(fieldKeys.map((key) => [key, heldIn(this.#twin, key)]))
  }

  get #fieldKeys(): PropertyKey[] {
    return namedKeysOf(this.#twin).filter(isUsersKey)
  }

  #dress(keys: readonly PropertyKey[]): void {
    const { origin, session } = this
    const read = (key: PropertyKey): unknown => session.readOnly(Reflect.get(origin, key), origin)
    const prototype = isVastView(origin) ? inheritingFieldsOf(origin, read) : Reflect.getPrototypeOf(origin)
    const twin = Object.setPrototypeOf(this.#twin, this.#readingPrivateFields(prototype))
    for (const key of keys) if (!Object.hasOwn(twin, key)) defineField(twin, key, read(key), origin)
  }

  /** Puts a prototype before the class's own, if that has members that read #private fields. */
  #readingPrivateFields(prototype: object | null): object | null {
    const readers = [...privateReadersOf(this.origin)].map((key) => [
      key,
      { get: () => privateReader(this, key), set: () => refuse(this.origin) },
    ])
    return readers.length ? Object.create(prototype, Object.fromEntries(readers)) : prototype
  }

  override finish(): void {
    const twin = this.#twin
    const isAsItWas = ([key, value]: [PropertyKey, unknown]): boolean =>
      Object.hasOwn(twin, key) && isSame(value, heldIn(twin, key))
    if (this.#newKeys.length || ![...this.#fields].every(isAsItWas) || !this.#isIntact()) refuse(this.origin)
  }

  get #newKeys(): PropertyKey[] {
    return this.isClosed ? [] : this.#fieldKeys.filter((key) => !this.#fields.has(key))
  }

  /** Takes back any field that was given to a value which was handed out itself. */
  restore(): void {
    if (this.#twin === this.origin) for (const key of this.#newKeys) Reflect.deleteProperty(this.origin, key)
  }
}
