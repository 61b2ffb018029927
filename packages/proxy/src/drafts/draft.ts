import { isObject, stepError } from '@refracto/core'
import { Links } from './links.js'
import { type Pass, settle, type Settleable } from './settle.js'

/** Asked of a proxy, this key gives the draft behind it. All copies of the package know it. */
export const DRAFT = Symbol.for('refracto.draft')

/** The link of a slot that was given an object from outside the tree of drafts. */
export const ASSIGNED = 'assigned'

/** What a draft knows of one of its slots. A linked draft's slot holds that draft's origin. */
export type Link = Draft | typeof ASSIGNED

/** One tree of drafts, from the first read to the result. */
export interface Session {
  /** Once it is, its drafts throw. */
  readonly isOver: boolean
  /** Whether a plain object shows what every object inherits, such as `hasOwnProperty`. */
  readonly showsInherited: boolean
  /** A draft of a value in the source, if this session drafts its sort. */
  open(value: object): Draft | undefined
  /** The link for a value that is being assigned, if it needs one. */
  linkFor(value: unknown): Link | undefined
  /** What a read gives for a value that was assigned. */
  readAssigned(value: object): object
  /** What a read gives for a value inside `owner`, where no change to it could be written back. */
  readOnly(value: unknown, owner: object): unknown
  startPass(isSnapshot: boolean): Pass
}

export function refuse(
  value: unknown,
  needed = 'a value that it can copy (assign a new one instead)',
): never {
  return stepError('uncopyable', needed, value, 'draft')
}

/** The draft that a Proxy stands for, of any session, and so perhaps of another copy of the package. */
export function draftBehind(value: unknown): Draft | undefined {
  const draft = isObject(value) ? (value[DRAFT] as Draft | undefined) : undefined
  // An object that inherits from the Proxy, or wraps it, has the key too, and a mock may give itself for any key.
  return draft && draft !== value && draft.standIn === value ? draft : undefined
}

/** Stands for an object: reads come from the object until the first write, which makes a copy. */
export abstract class Draft<Base extends object = object> implements Settleable {
  readonly session: Session
  /** The object that was drafted. It is never changed. */
  readonly origin: Base
  result: Base
  mark = 0
  protected links: Links<Link> | undefined = undefined
  #standIn: object | undefined

  constructor(session: Session, origin: Base) {
    this.session = session
    this.origin = this.result = origin
  }

  protected abstract createStandIn(): object

  abstract finish(pass: Pass): void

  /** What a slot holds, if it is a draft that has any. */
  protected heldAt(_key: unknown): unknown {
    return undefined
  }

  /** Says that the origin is itself from outside, and so may hold anything that can be assigned. */
  linkAll(): void {}

  /** What is handed out in the origin's place: for most, a Proxy. */
  get standIn(): object {
    return (this.#standIn ??= this.createStandIn())
  }

  get hasLinks(): boolean {
    return !!this.links
  }

  get isChanged(): boolean {
    return this.result !== this.origin
  }

  /** A plain value for the draft as it is now, which later writes leave alone. */
  snapshot(): object {
    settle(this.session.startPass(true), [this])
    return this.result
  }

  forEachPart(pass: Pass, visit: (part: Settleable) => void): void {
    this.links?.forEach((link, key) => {
      const part = link === ASSIGNED ? pass.partFor(this.heldAt(key)) : link
      if (part) visit(part)
    })
  }

  /** Shows `change` each linked slot whose value has settled to another. */
  protected forEachChange(pass: Pass, change: (key: unknown, value: object) => void): void {
    this.links?.forEach((link, key) => {
      if (link === ASSIGNED) {
        const held = this.heldAt(key)
        const part = pass.partFor(held)
        if (part && part.result !== held) change(key, part.result)
      } else if (link.isChanged) change(key, link.result)
    })
  }

  protected assertOpen(): void {
    if (this.session.isOver) throw new TypeError('A draft was used after its recipe ended.')
  }

  protected createLinks(): Links<Link> {
    return new Links()
  }

  protected link(key: unknown, link: Link | undefined): void {
    if (link || this.links) (this.links ??= this.createLinks()).set(key, link)
  }

  /** The link of a slot that holds `value`. An object of the source is drafted when it is first asked for. */
  linkAt(key: unknown, value: unknown): Link | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    let link = this.links?.get(key)
    if (!link) this.link(key, (link = this.session.open(value)))
    return link
  }

  /** What a read gives for a value with this link. */
  protected handOut(value: unknown, link: Link | undefined): unknown {
    if (!link) return value
    return link === ASSIGNED ? this.session.readAssigned(value as object) : link.standIn
  }
}

/** What a slot holds for a value with this link. */
export const storedFor = (value: unknown, link: Link | undefined): unknown =>
  link && link !== ASSIGNED ? link.origin : value
