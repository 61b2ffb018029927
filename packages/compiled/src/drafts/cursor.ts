// Going through a list's elements, with a draft only for those that turn out to need one.

import { type Fields, MISS } from '@refracto/core'
import { Draft, type Key } from '@refracto/kernel'
import { Borrowed, handleOf, handOut, partOf } from './handles.js'
import { ListLoan } from './loans.js'

/** One object stands for each element in turn. So the compiler lets no variable that outlasts a turn hold it. */
export class Cursor extends Borrowed {
  private slot: unknown = undefined
  private held: Fields | undefined = undefined
  /** A handle on the element, once it has needed one. */
  private kept: unknown = undefined
  private isEnlisted = false

  constructor(
    /** The draft that has the elements. */
    readonly parent: Draft,
    /** The list, if that is not the draft itself. */
    readonly loan?: ListLoan,
  ) {
    super()
  }

  /** A cursor for a value, if that is a plain array's draft or a loan. */
  static over(list: unknown): Cursor | undefined {
    const found = handleOf(list)
    const handle = found instanceof Cursor ? undefined : found
    if (handle instanceof ListLoan) return handle.lender && new Cursor(handle.lender, handle)
    const isList = handle instanceof Draft && handle.isArray && handle.origin.constructor === Array
    return isList ? new Cursor(handle) : undefined
  }

  get list(): Draft | ListLoan {
    return this.loan ?? this.parent
  }

  /** The list as it is stored. */
  get elements(): unknown[] {
    if (this.loan) return this.loan.container
    this.parent.assertOpen()
    return this.parent.current as Fields & unknown[]
  }

  /** Moves to an element, and gives a handle on it, or else the element. A hole gives MISS. */
  at(index: number): unknown {
    const { parent, loan } = this
    const elements = loan ? loan.container : parent.current
    const held = elements[index]
    if (typeof held !== 'object' || held === null)
      return held === undefined && !(index in elements) ? MISS : held
    const slot = loan ? loan.lender && loan.slots[index] : index
    if (slot === undefined) return held
    const isBorrowed =
      !parent.links?.get(slot) &&
      // A class's getters must run on a draft.
      held.constructor === Object &&
      (this.isEnlisted ||= !!parent.lendTo?.(this))
    if (!isBorrowed) return parent.read(slot, held, true)
    this.slot = slot
    this.held = held as Fields
    this.kept = undefined
    return this
  }

  /** Puts a value into a loan. It is borrowed if it is the element that the cursor is on. */
  putInto(loan: ListLoan, index: number, value: unknown): void {
    const isBorrowed = value === this && !this.kept && loan.lender === this.parent
    loan.container[index] = isBorrowed ? this.held : handOut(value)
    if (isBorrowed) loan.slots[index] = this.slot
  }

  keep(): unknown {
    return (this.kept ??= this.parent.read(this.slot, this.held, true))
  }

  get draft(): Draft | undefined {
    const kept = this.keep()
    return kept instanceof Draft ? kept : undefined
  }

  get standIn(): object {
    return handOut(this.keep()) as object
  }

  recall(): void {
    this.isEnlisted = false
    if (this.held) this.keep()
  }

  get(key: unknown): unknown {
    const { parent } = this
    if (typeof key !== 'object' && !this.kept && !parent.links?.get(this.slot) && !parent.session.isOver) {
      const part = (this.held as Fields)[key as Key]
      if (typeof part !== 'object' && typeof part !== 'function') return part
    }
    const { draft } = this
    return draft ? partOf(draft, key) : (this.standIn as Fields)[key as Key]
  }
}

/**
 * A handle that stays with its element when a loop or a callback moves on.
 *
 * @example
 * for (const row of each(rows)) last = keep(row)
 */
export function keep(value: unknown): unknown {
  return value instanceof Cursor ? value.keep() : value
}
