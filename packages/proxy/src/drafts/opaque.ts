import { stepError } from '@refracto/core'
import { DRAFT, Draft } from './draft.js'
import { FieldsDraft } from './fields.js'

// Dates, typed arrays and the like cannot be copied, so their drafts only keep the recipe from changing them.

const MUTATORS =
  /^(set|add|append|clear|compile|copyWithin|delete|fill|grow|resize|reverse|sort|swap|transfer|write)/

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
    if (MUTATORS.test(String(key))) return (): never => refuse(current)
    return (...given: unknown[]) => this.#call(member, key, given)
  }

  #call(method: Function, key: string | symbol, given: unknown[]): unknown {
    const { current } = this
    // Native methods insist on the real object. A RegExp's move its `lastIndex`, so they get a twin.
    const result: unknown = Reflect.apply(
      method,
      current instanceof RegExp ? new RegExp(current) : current,
      given,
    )
    const isInside =
      key === 'get' || key === 'deref' || (ArrayBuffer.isView(result) && result.buffer === current.buffer)
    return isInside ? this.reveal(result, result) : result
  }

  override forEachPart(visit: (part: Draft) => void): void {
    // Of these, only an error is made to hold other values.
    if (this.base instanceof Error) super.forEachPart(visit)
    else this.children?.forEach(visit)
  }

  protected override absorbParts(): void {
    if (this.base instanceof Error) super.absorbParts()
    else this.children?.forEach((part) => part.isChanged && refuse(this.base))
  }

  protected override prepare(): never {
    return refuse(this.base)
  }
}
