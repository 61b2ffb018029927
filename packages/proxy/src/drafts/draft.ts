import {
  copiesItself,
  copyByShape,
  type Fields,
  isObject,
  isPlain,
  OpticError,
  withChanges,
} from '@refracto/core'
import { Links } from './links.js'
import { sameEntries, shallowCopy } from './shallow.js'

/** Asked of a proxy, this key gives the draft behind it. */
export const DRAFT = Symbol('draft')

/** One tree of drafts, from the first read to the result. */
export interface Session {
  /** A draft of a value found in the source, if this session drafts its sort. */
  open(value: object): Draft | undefined
  /** The draft of a value that was assigned, if this session looks into those. */
  adopt(value: unknown): Draft | undefined
  /** What a read gives for a draft. */
  handOut(draft: Draft): object
  /** Once it is, its drafts throw. */
  readonly isOver: boolean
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
  readonly plain: boolean
  /** Whether its class has a `[copyWith]` method. */
  readonly selfCopying: boolean
  /** The result so far: `origin`, until settling finds changes. */
  base: Base
  copy: Base | undefined = undefined
  /** The drafts of this object's values, by key. */
  children: Links<Draft> | undefined = undefined
  /** Whether the object was assigned, and so may hold proxies, and may still be changed by whoever made it. */
  adopted = false
  /** How far `settle` has got with it. */
  mark = 0
  /** An adopted object as it was when it was copied. */
  #snapshot: Base | undefined
  #proxy: object | undefined
  #lastKey: unknown

  constructor(session: Session, origin: Base) {
    this.session = session
    this.origin = this.base = origin
    this.plain = isPlain(origin)
    this.selfCopying = !this.plain && copiesItself(origin)
  }

  protected abstract createProxy(): object

  /** Visits the drafts that must be settled before this one. */
  abstract forEachPart(visit: (part: Draft) => void): void

  /** Writes the settled parts into this object. It may return `true` if that has surely changed it. */
  protected abstract absorbParts(): boolean | void

  get proxy(): object {
    return (this.#proxy ??= this.createProxy())
  }

  get current(): Base {
    if (this.session.isOver) throw new TypeError('A draft was used after its recipe ended.')
    return this.copy ?? this.base
  }

  /** Whether settling has found changes. */
  get isChanged(): boolean {
    return this.base !== this.origin
  }

  /** Whether a slot that held `held` has to be rewritten. */
  isStaleIn(parent: Draft, held: unknown): boolean {
    return this.isChanged || (parent.adopted && held !== this.base)
  }

  /** Makes the changes so far the new base. Its parts are settled already. */
  commit(): void {
    if (this.#snapshot && !sameEntries(this.#snapshot, this.base)) {
      throw new OpticError('overlap', 'An assigned object was changed both through the draft and directly.')
    }
    const hasChanged = this.absorbParts() || this.selfCopying
    const { base, copy } = this
    if (copy && (hasChanged || !sameEntries(base, copy, this.#lastKey))) this.base = copy
    this.copy = undefined
  }

  /** The draft of the value at `key`, if it can have one. */
  childAt(key: unknown, value: unknown, drafts = this.children): Draft | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    if (this.adopted) return this.session.adopt(value)
    let draft = drafts?.get(key)
    if (!draft && (draft = this.session.open(value)))
      (drafts ?? (this.children = new Links())).set(key, draft)
    return draft
  }

  /** What a read gives for the value at `key`. */
  protected reveal(key: unknown, value: unknown, drafts?: Links<Draft>): unknown {
    const draft = this.childAt(key, value, drafts)
    return draft ? this.session.handOut(draft) : value
  }

  /** What a write stores at `key` for `value`. A draft is linked to the key, and settling fills it in. */
  protected conceal(key: unknown, value: unknown): unknown {
    const draft = this.session.adopt(value)
    if (!draft) this.children?.delete(key)
    else (this.children ??= new Links()).set(key, draft)
    return draft && !this.adopted ? draft.origin : value
  }

  /** The copy to make a change on, or nothing if the class's own `[copyWith]` has made it. */
  protected prepare(key: unknown, value: unknown): Base | undefined {
    this.#lastKey = key
    if (!this.selfCopying) return this.writable()
    this.copy = withChanges(this.current, [[key, value]], 'draft') as Base
    return undefined
  }

  protected writable(): Base {
    if (this.copy) return this.copy
    if (this.adopted) this.#snapshot = shallowCopy(this.base)
    return (this.copy = this.plain
      ? (copyByShape(this.base as Fields, this.#lastKey) as Base)
      : shallowCopy(this.base))
  }
}
