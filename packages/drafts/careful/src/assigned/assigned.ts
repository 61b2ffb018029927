// Objects that a recipe assigns. Those that it made stay themselves, but may hold drafts, at any depth.

import { copiesItself, sortOf } from '@refracto/core'
import { type Draft, draftBehind, isReference } from '@refracto/kernel'
import { forEachHeld, replaceHeld, shallowCopy } from '../drafts/contents.js'
import { refuse } from '../drafts/rules.js'
import type { Pass, Settleable } from '../settle.js'
import { DraftSearch } from './draft-search.js'

/** What a pass needs to know of its session. */
export interface Origins {
  /** The session's draft that a Proxy or a twin stands for. */
  draftFor(value: unknown): Draft | undefined
  /** The draft that was made when an assigned value was read back, if it needed one. */
  adopted(value: object): Draft | undefined
  isInSource(value: object): boolean
}

/** An assigned object, whose drafts give way to their results. */
class Holder implements Settleable {
  mark = 0
  result: object
  /** It may hold itself, so it never counts as a copy. */
  readonly isChanged = false
  readonly #value: object
  readonly #held: readonly object[]
  #parts: Map<object, Settleable> | undefined

  constructor(value: object, held: readonly object[], isSnapshot: boolean) {
    this.#value = value
    this.#held = held
    this.result = isSnapshot && isCopyable(value) ? shallowCopy(value) : value
  }

  forEachPart(pass: RecipePass, visit: (part: Settleable) => void): void {
    for (const held of this.#held) {
      const part = pass.partInside(held)
      if (!part) continue
      ;(this.#parts ??= new Map()).set(held, part)
      visit(part)
    }
  }

  finish({ isSnapshot }: Pass): void {
    const parts = this.#parts
    if (!parts || [...parts].every(([held, { result }]) => held === result)) return
    const resultOf = (held: object): object => parts.get(held)?.result ?? held
    const mayChange = isSnapshot ? this.result !== this.#value : !Object.isFrozen(this.#value)
    if (mayChange && replaceHeld(this.result, resultOf)) return
    if (sortOf(this.#value) === 'platform' && !(this.#value instanceof Error)) refuse(this.#value)
    replaceHeld((this.result = shallowCopy(this.#value)), resultOf)
  }
}

/** Whether a snapshot can have a copy of its own. A class may have state where no copy reaches. */
function isCopyable(value: object): boolean {
  const sort = sortOf(value)
  if (sort === 'platform' || sort === 'collection' || copiesItself(value) || Object.isFrozen(value))
    return false
  return sort !== 'instance' || Reflect.ownKeys(value).length > 0
}

export class RecipePass implements Pass {
  readonly isSnapshot: boolean
  private readonly origins: Origins
  private holders: Map<object, Holder> | undefined
  private search: DraftSearch | undefined

  constructor(origins: Origins, isSnapshot: boolean) {
    this.origins = origins
    this.isSnapshot = isSnapshot
  }

  partFor(assigned: unknown): Settleable | undefined {
    return isReference(assigned) ? (this.origins.adopted(assigned) ?? this.partInside(assigned)) : undefined
  }

  resultFor(assigned: unknown): unknown {
    return this.partFor(assigned)?.result ?? assigned
  }

  /** What stands for an object inside an assigned one. That may be part of the source, which has no drafts in it. */
  partInside(value: object): Settleable | undefined {
    const draft = this.origins.draftFor(value)
    // A draft of a recipe around this one is left for that.
    if (draft || draftBehind(value)) return draft
    let holder = this.holders?.get(value)
    if (holder || !this.needsHolder(value)) return holder
    const held: object[] = []
    forEachHeld(value, (each) => held.push(each))
    ;(this.holders ??= new Map()).set(value, (holder = new Holder(value, held, this.isSnapshot)))
    return holder
  }

  private needsHolder(value: object): boolean {
    const origins = this.origins
    if (this.isSnapshot) return !origins.isInSource(value)
    return (this.search ??= new DraftSearch((held) => !!origins.draftFor(held))).mayFindIn(value)
  }
}
