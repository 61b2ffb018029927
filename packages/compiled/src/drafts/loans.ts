// What `filter`, `map` and spreads make of a draft: a new container that holds the draft's parts as they are. It is
// right only while nothing sees it, so it is given their drafts before anything can, or their results at the end.

import { type Fields, putField, spreadOf } from '@refracto/core'
import {
  ASSIGNED,
  type Draft,
  type Finishing,
  isReference,
  type Key,
  type Loan as Lent,
} from '@refracto/kernel'
import { Borrowed, handOut } from './handles.js'

export abstract class Loan extends Borrowed implements Lent {
  /** The draft whose parts it holds, until it has been recalled or settled. */
  lender: Draft | undefined

  constructor(
    readonly container: Fields,
    lender: Draft,
  ) {
    super()
    this.lender = lender.lendTo?.(this) ? lender : undefined
  }

  /** Replaces each object in the container. `slot` is where the lender has it, if it is borrowed. */
  protected abstract replaceEach(replace: (held: object, slot: unknown) => unknown): void

  /** Gives the lender, if it still had one. */
  private end(): Draft | undefined {
    const { lender } = this
    this.lender = undefined
    lender?.session.loans?.delete(this.container)
    return lender
  }

  recall(): void {
    const lender = this.end()
    if (lender) this.replaceEach((held, slot) => (slot === undefined ? held : lender.read(slot, held)))
  }

  settle(pass: Finishing): void {
    const links = this.end()?.links
    this.replaceEach((held, slot) => {
      if (slot === undefined) return pass.resultFor(held)
      const link = links?.get(slot)
      return link && link !== ASSIGNED ? link.result : held
    })
  }

  get standIn(): object {
    this.recall()
    return this.container
  }

  get draft(): undefined {
    return undefined
  }

  get(key: unknown): unknown {
    const held = this.container[key as Key]
    return this.lender && isReference(held) ? (this.standIn as Fields)[key as Key] : held
  }

  /** What to store in a slot of one of this session's drafts. */
  assignedIn(session: Draft['session']): object {
    if (session !== this.lender?.session) return this.standIn
    ;(session.loans ??= new Map()).set(this.container, this)
    return this.container
  }
}

export class ListLoan extends Loan {
  declare readonly container: Fields & unknown[]
  /** For each element that is borrowed, where the lender has it. */
  readonly slots: unknown[] = []

  protected replaceEach(replace: (held: object, slot: unknown) => unknown): void {
    const { container, slots } = this
    for (let index = 0; index < container.length; index++) {
      const held = container[index]
      if (isReference(held)) container[index] = replace(held, slots[index])
    }
  }
}

export class RecordLoan extends Loan {
  /** The keys whose values are not borrowed. */
  private readonly own = new Set<unknown>()

  /** Its fields must all have strings for keys. */
  static of(draft: Draft): RecordLoan {
    const loan = new RecordLoan(spreadOf(draft.current), draft)
    const { container } = loan
    const take = (_: unknown, key: unknown): void => {
      if (Object.hasOwn(container, key as Key)) loan.put(key as Key, draft.read(key, container[key as Key]))
    }
    if (loan.lender) draft.links?.forEach((link, key) => link === ASSIGNED && take(link, key))
    else for (const key of Object.keys(container)) take(undefined, key)
    return loan
  }

  put(key: Key, value: unknown): void {
    this.own.add(key)
    putField(this.container, key, handOut(value))
  }

  protected replaceEach(replace: (held: object, slot: unknown) => unknown): void {
    const { container, own } = this
    for (const key of Object.keys(container)) {
      const held = container[key]
      if (isReference(held)) container[key] = replace(held, own.has(key) ? undefined : key)
    }
  }
}
