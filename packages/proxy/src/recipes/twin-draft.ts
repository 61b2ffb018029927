import { defineField, isSame } from '@refracto/core'
import { heldIn } from '../drafts/contents.js'
import { Draft, refuse, type Session } from '../drafts/draft.js'
import { inheritingFieldsOf, isLongView, isVastView, namedKeysOf } from './named-fields.js'
import type { BufferOf, MakeTwin } from './twins.js'

/** Symbols are the platform's own, and so is a pattern's `lastIndex`. */
const isUsersKey = (key: PropertyKey): boolean => typeof key === 'string' && key !== 'lastIndex'

/** The draft of a platform object that has a twin. It can be read, moved and replaced, but not changed. */
export class TwinDraft extends Draft {
  /** Whether the twin takes no new field, since looking for one would cost too much. */
  readonly isClosed: boolean
  readonly #twin: object
  readonly #isIntact: () => boolean
  /** The twin's fields, as it was handed out. */
  readonly #fields: Map<PropertyKey, unknown>

  constructor(session: Session, origin: object, make: MakeTwin) {
    super(session, origin)
    const bufferOf: BufferOf = (buffer) => session.open(buffer)?.standIn as ArrayBufferLike
    ;[this.#twin, this.#isIntact] = make(origin as never, bufferOf)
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
    const twin = Object.setPrototypeOf(this.#twin, prototype)
    for (const key of keys) if (!Object.hasOwn(twin, key)) defineField(twin, key, read(key), origin)
  }

  protected createStandIn(): object {
    return this.#twin
  }

  finish(): void {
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
