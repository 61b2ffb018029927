import {
  type AnyRoute,
  type AnyOptic,
  closeUp,
  copyElements,
  type Custom,
  type ElementOf,
  internal,
  isCollection,
  MISS,
  type Optic,
  type PartStep,
  type Trait,
  unwrapped,
  withChanges,
  wrongShape,
} from '@refracto/core'
import { joined, type List, withElements } from '../elements.js'
import { NamedStep } from './named-step.js'

class MemberStep extends NamedStep implements PartStep {
  readonly form = 'part'
  readonly name = 'member'

  constructor(readonly value: unknown) {
    super()
  }

  /** Compares as a Set does, and in a draft or in Vue's state as they do. */
  private matcherIn(source: unknown): (element: unknown) => boolean {
    const { value } = this
    const matches = (element: unknown): boolean => element === value || Object.is(element, value)
    if (unwrapped(source) === source) return matches
    return (element) => matches(element) || unwrapped(element) === unwrapped(value)
  }

  read(source: unknown, optic: AnyOptic): unknown {
    if (Array.isArray(source)) return Array.prototype.some.call(source, this.matcherIn(source))
    // An Immutable.js Set has `get` too, but no `set`.
    const isSet = isCollection(source) && !(source.get && 'set' in source)
    return isSet ? source.has(this.value) : wrongShape('a Set or an array', source, this, optic)
  }

  write(source: unknown, isMember: unknown, optic: AnyOptic): unknown {
    const { value } = this
    if (typeof isMember !== 'boolean') return wrongShape('true or false', isMember, this, optic)
    const matches = this.matcherIn(source)
    if (!Array.isArray(source)) {
      const isListedApart = !isMember && unwrapped(source) !== source
      const held = isListedApart ? [...(source as Set<unknown>)].find(matches) : value
      return withChanges(source as object, [[held, isMember ? value : MISS]], this, optic)
    }
    const elements = copyElements(source)
    const changed = isMember
      ? joined(elements, [value])
      : closeUp(elements.map((each) => (matches(each) ? MISS : each)))
    return withElements(source, changed, this, optic)
  }
}

/**
 * A lens on whether a Set or an array holds `value`. Writing `true` appends it, and `false` removes every copy.
 *
 * @example
 * member(tags, 'urgent').modify(todo, toggle)
 */
export function member<
  S,
  A extends ReadonlySet<unknown> | List,
  Traits extends Trait,
  Route extends AnyRoute,
>(
  optic: Optic<S, A, Traits, Route>,
  value: NoInfer<ElementOf<A>>,
): Optic<S, boolean, Traits | 'part', [...Route, Custom]>
export function member(optic: unknown, value: unknown): unknown {
  return internal(optic).withStep(new MemberStep(value))
}
