import { type Collection, DRAFT, isPersistent, sortOf } from '@refracto/core'
import { Draft, type Key } from '@refracto/kernel'
import { type CarefulSession, passOut, refuse } from '../drafts/rules.js'

/** How values pass between a recipe and the methods of an object that cannot be drafted. */
export interface Gate extends CarefulSession {
  /** What the recipe gets for a value that those methods give, which may be new or part of `owner`. */
  fromMethod(value: unknown, owner: object): unknown
}

/** Of a platform object that has no twin, nothing is known but its methods' names. */
const MUTATORS =
  /^(set|add|append|clear|compile|copyWithin|delete|fill|grow|resize|reverse|sort|swap|transfer|write)/
const GIVES_CONTENTS = /^(get|deref)$/

/** To these methods of a persistent collection, a function is a value like any other. */
const TAKES_VALUES =
  /^(set|setIn|add|push|unshift|insert|splice|has|get|getIn|delete|remove|includes|\w*[iI]ndexOf)$/

/**
 * The draft of what can be neither copied nor given a twin: a WeakMap, a DOM node, an Immutable.js collection. Its
 * methods run on the object itself, and what they give of its contents cannot be changed.
 */
export class GuardDraft extends Draft {
  declare readonly session: Gate

  get #isPersistent(): boolean {
    return sortOf(this.origin) === 'collection' && isPersistent(this.origin as unknown as Collection)
  }

  override get(_: object, key: Key): unknown {
    if (key === DRAFT) return this
    this.assertOpen()
    const { origin, session } = this
    const member = origin[key]
    if (typeof member !== 'function' || key === 'constructor') return session.readOnly(member, origin)
    if (this.#isPersistent)
      return (...given: unknown[]) => this.#callPersistent(member, given, !TAKES_VALUES.test(String(key)))
    if (MUTATORS.test(String(key))) return (): never => refuse(origin)
    return (...given: unknown[]): unknown => {
      const result: unknown = Reflect.apply(
        member,
        origin,
        given.map((value) => session.plain(value)),
      )
      return GIVES_CONTENTS.test(String(key)) ? session.readOnly(result, origin) : result
    }
  }

  /** Its callbacks and its iterators are shown its contents too. */
  #callPersistent(method: Function, given: unknown[], takesCallbacks: boolean): unknown {
    const { origin, session } = this
    const outward = (value: unknown): unknown => session.fromMethod(value, origin)
    const inward = (value: unknown): unknown =>
      takesCallbacks && typeof value === 'function'
        ? (...shown: unknown[]) => session.plain(value(...shown.map(outward)))
        : session.plain(value)
    const result: unknown = Reflect.apply(method, origin, given.map(inward))
    return passOut(result, outward)
  }

  override has(_: object, key: Key): boolean {
    return key in this.origin
  }

  override ownKeys(): Key[] {
    return Reflect.ownKeys(this.origin)
  }

  override getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const field = Reflect.getOwnPropertyDescriptor(this.origin, key)
    return field && { get: () => this.get(target, key), enumerable: !!field.enumerable, configurable: true }
  }

  override set(): never {
    return refuse(this.origin)
  }

  override deleteProperty(): never {
    return refuse(this.origin)
  }

  override defineProperty(): never {
    return refuse(this.origin)
  }
}
