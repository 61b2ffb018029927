import {
  type AnyOptic,
  type AnyRoute,
  type Composable,
  type Custom,
  describe,
  type Ending,
  internal,
  internalWithout,
  isOptic,
  mapOf,
  type Mapper,
  type Optic,
  OpticObject,
  PART,
  type PartsStep,
  READ_ONLY,
  type Replace,
  someOf,
  type Trait,
  UNSURE,
  type Visit,
  WRITE_ONLY,
} from '@refracto/core'
import { type Composite, removeWith } from '../removal.js'
import { ignoresKeys } from './inner.js'
import { assertFunction, NamedStep } from './named-step.js'

/** Nothing is known of the inner optic beforehand, so the step says the most that any may do. */
class ChooseStep extends NamedStep implements PartsStep, Composite {
  readonly form = 'parts'
  readonly name = 'choose'
  override readonly traits = PART | UNSURE
  readonly builds = Infinity
  readonly nests = true
  readonly removeWith = removeWith

  constructor(private readonly chooser: Mapper) {
    super()
  }

  private innerFor(source: unknown, banned: number, operation: string): OpticObject {
    const { chooser } = this
    const inner = chooser(source)
    if (inner instanceof OpticObject || isOptic(inner)) return internalWithout(inner, banned, operation)
    throw new TypeError(`choose needs a function that gives an optic, but it gave ${describe(inner)}.`)
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    const inner = this.innerFor(source, WRITE_ONLY, 'preview')
    return ignoresKeys(visit, optic)
      ? !!inner.when(visit as Mapper).matches(source)
      : someOf(inner, source, visit)
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const inner = this.innerFor(source, READ_ONLY, 'modify')
    return ignoresKeys(f, optic) ? inner.modify(source, f as never) : mapOf(inner, source, f)
  }

  canRemove(): boolean {
    return true
  }

  membersIn(source: unknown): OpticObject[] {
    return [this.innerFor(source, READ_ONLY, 'remove')]
  }
}

/**
 * Goes on through the optic that `chooser` gives for each focus. That optic starts at the focus.
 *
 * @example
 * choose(optic<Editor>(), ({ active }) => optic<Editor>().prop('tabs').at(active))
 */
export function choose<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  B,
  More extends Trait,
  Inner extends AnyRoute,
>(
  optic: Optic<S, A, Traits, Route>,
  chooser: (value: NoInfer<A>) => Optic<NoInfer<A>, B, More, Inner> & Composable<NoInfer<Traits>, More>,
): Optic<S, B, Traits | More | 'part', [...Route, Custom, ...Ending<Inner, B>]>
export function choose(optic: unknown, chooser: Mapper): unknown {
  assertFunction('choose', chooser)
  return internal(optic).withStep(new ChooseStep(chooser))
}
