import { type AnyRoute, internal, type Optic, OpticError, type OpticObject, type Trait } from '@refracto/core'
import type { Selected, Selector } from './types/selector.js'

/** A function, so that a call reaches the `apply` trap and gets a clear error. */
const TARGET = (): void => {}

/** Records a selector. Each step gets a new proxy, and only the newest may be used, which exposes any branching. */
class Recorder implements ProxyHandler<object> {
  optic: OpticObject
  tip: object | undefined = undefined

  constructor(optic: OpticObject) {
    this.optic = optic
  }

  advance(optic: OpticObject): object {
    this.optic = optic
    return (this.tip = new Proxy(TARGET, this))
  }

  refuse(problem: string): never {
    const allowed = 'It may only follow fields, $each, $defined and $at(key), and return where it got to.'
    throw new OpticError('syntax', `Bad selector: after "${this.optic}" it ${problem}. ${allowed}`)
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (key === Symbol.toPrimitive || key === Symbol.iterator) this.refuse('computes with a value')
    if (receiver !== this.tip) this.refuse('goes back to an earlier place')
    if (key === '$each') return this.advance(this.optic.each())
    if (key === '$defined') return this.advance(this.optic.defined())
    if (key === '$at') return this.#at(receiver)
    return this.advance(this.optic.prop(asWritten(key)))
  }

  #at(place: unknown): (key: unknown) => object {
    return (key) =>
      place === this.tip && key !== place
        ? this.advance(this.optic.at(key))
        : this.refuse('takes a key from the data')
  }

  apply(): never {
    return this.refuse('calls a method')
  }

  set(): never {
    return this.refuse('assigns')
  }

  deleteProperty(): never {
    return this.refuse('deletes')
  }

  has(): never {
    return this.refuse('computes with a value')
  }

  ownKeys(): never {
    return this.refuse('computes with a value')
  }
}

/** A Proxy is told `pair[0]` as `'0'`. */
function asWritten(key: string | symbol): PropertyKey {
  return typeof key === 'string' && key.charCodeAt(0) <= 57 && /^(0|[1-9]\d{0,8})$/.test(key)
    ? Number(key)
    : key
}

/**
 * Extends an optic by a selector, in which an editor completes and renames the fields. Besides fields it may use
 * `$each`, `$defined` and `$at(key)`.
 *
 * @example
 * select(optic<Person>(), (p) => p.addresses.$each.street.$defined.name)
 */
export function select<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  B,
  NewTraits extends Trait,
  NewRoute extends AnyRoute,
>(
  optic: Optic<S, A, Traits, Route>,
  selector: (place: Selector<A, Traits, Route>) => Selected<B, NewTraits, NewRoute>,
): Optic<S, B, NewTraits, NewRoute>
export function select(optic: unknown, selector: (place: never) => unknown): unknown {
  const recorder = new Recorder(internal(optic))
  const returned = selector(recorder.advance(recorder.optic) as never)
  if (returned !== recorder.tip) recorder.refuse('returns something else')
  recorder.tip = undefined
  return recorder.optic
}
