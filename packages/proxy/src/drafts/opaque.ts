import { stepError } from '@refracto/core'
import { DRAFT, Draft } from './draft.js'
import { FieldsDraft } from './fields.js'

// Dates, typed arrays and the like cannot be copied, so their drafts only keep the recipe from changing them.

const MUTATORS = /^(set|add|append|clear|compile|copyWithin|delete|fill|grow|resize|reverse|sort|transfer)/

function refuse(value: object): never {
  return stepError('uncopyable', 'a value that it can copy (assign a new one instead)', value, 'draft')
}

/** A real Date stands in, since native code such as `new Date(date)` cannot see through a Proxy. */
export class DateDraft extends Draft<Date> {
  protected createProxy(): Date {
    const standIn = new Date(this.base.getTime())
    Reflect.setPrototypeOf(standIn, Reflect.getPrototypeOf(this.base))
    return Object.defineProperty(standIn, DRAFT, { value: this })
  }

  forEachPart(): void {}

  protected absorbParts(): void {
    const standIn = this.proxy as Date
    if (!Object.is(standIn.getTime(), this.base.getTime()) || Object.keys(standIn).length) refuse(this.base)
  }
}

export class ReadOnlyDraft extends FieldsDraft {
  override get(_: object, key: string | symbol): unknown {
    if (key === DRAFT) return this
    const { current } = this
    const member = current[key]
    if (typeof member !== 'function' || key === 'constructor') return this.reveal(key, member)
    // Native methods insist on the real object.
    return MUTATORS.test(String(key)) ? (): never => refuse(current) : member.bind(current)
  }

  override forEachPart(visit: (part: Draft) => void): void {
    this.children?.forEach(visit)
  }

  protected override prepare(): never {
    return refuse(this.base)
  }
}
