import { copiesItself, type Fields, isObject, OpticError, withChanges } from '@refracto/core'
import { sameEntries, shallowCopy } from './shallow.js'

/** Asked of a proxy, this key gives the draft behind it. */
export const DRAFT = Symbol('draft')

/** One tree of drafts, from the first read to the result. */
export interface Session {
  /** A draft of a value found in the source, if this session drafts its sort. */
  open(value: object): Draft | undefined
  /** The draft of a value that was assigned, if this session looks into those. */
  adopt(value: unknown): Draft | undefined
  /** Throws if the session is over. */
  assertOpen(): void
}

export function draftBehind(value: unknown, session: Session): Draft | undefined {
  const draft = isObject(value) ? (value[DRAFT] as Draft | undefined) : undefined
  return draft?.session === session ? draft : undefined
}

/** Stands in for an object: reads come from the object until the first write, which makes a copy. */
export abstract class Draft<Base extends object = object> {
  readonly session: Session
  /** The object that was drafted. It is never changed. */
  readonly origin: Base
  /** The result so far: `origin`, until settling finds changes. */
  base: Base
  copy: Base | undefined
  /** The drafts of this object's values, by key. */
  children: Map<unknown, Draft> | undefined
  /** Whether the object was assigned, and so may hold proxies, and may still be changed by whoever made it. */
  adopted = false
  /** How far `settle` has got with it. */
  mark: unknown
  /** An adopted object as it was when it was copied. */
  #snapshot: Base | undefined
  #proxy: object | undefined
  #lastKey: unknown

  constructor(session: Session, origin: Base) {
    this.session = session
    this.origin = this.base = origin
  }

  protected abstract createProxy(): object

  /** The drafts that must be settled before this one. */
  abstract parts(): Iterable<Draft>

  /** Writes the settled parts into this object. */
  protected abstract absorbParts(): void

  get proxy(): object {
    return (this.#proxy ??= this.createProxy())
  }

  get current(): Base {
    this.session.assertOpen()
    return this.copy ?? this.base
  }

  /** Whether a slot that held `held` has to be rewritten. */
  isStaleIn(parent: Draft, held: unknown): boolean {
    return this.base !== this.origin || (parent.adopted && held !== this.base)
  }

  /** Makes the changes so far the new base. Its parts are settled already. */
  commit(): void {
    if (this.#snapshot && !sameEntries(this.#snapshot, this.base)) {
      throw new OpticError(
        'overlap',
        'A new object was changed both through the draft and directly. Use one way.',
      )
    }
    this.absorbParts()
    const { base, copy } = this
    if (copy && (copiesItself(base) || !sameEntries(base, copy, this.#lastKey))) this.base = copy
    this.copy = undefined
  }

  /** What a read gives for the value at `key`: its draft's proxy, if it can have one. */
  protected reveal(key: unknown, value: unknown, drafts?: Map<unknown, Draft>): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (this.adopted) return this.session.adopt(value)?.proxy ?? value
    drafts ??= this.children ??= new Map()
    let draft = drafts.get(key)
    if (!draft && (draft = this.session.open(value))) drafts.set(key, draft)
    return draft?.proxy ?? value
  }

  /** What a write stores at `key` for `value`. A draft is linked to the key, and settling fills it in. */
  protected conceal(key: unknown, value: unknown): unknown {
    const draft = this.session.adopt(value)
    if (!draft) this.children?.delete(key)
    else (this.children ??= new Map()).set(key, draft)
    return draft && !this.adopted ? draft.origin : value
  }

  /** Applies one change: by `mutate` on the copy, or by the class's own `[copyWith]`. */
  protected change(key: unknown, value: unknown, mutate: (copy: Base & Fields) => unknown): void {
    if (copiesItself(this.base)) this.copy = withChanges(this.current, [[key, value]], 'draft') as Base
    else mutate(this.writable() as Base & Fields)
    this.#lastKey = key
  }

  protected writable(): Base {
    if (this.copy) return this.copy
    if (this.adopted) this.#snapshot = shallowCopy(this.base)
    return (this.copy = shallowCopy(this.base))
  }
}
