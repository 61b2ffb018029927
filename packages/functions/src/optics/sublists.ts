import {
  type AnyRoute,
  type AnyOptic,
  closeUp,
  copyElements,
  holdsSame,
  internal,
  isPlainArray,
  type Mapper,
  MISS,
  type Optic,
  type PartsStep,
  type Sublist,
  type Trait,
} from '@refracto/core'
import { asArray, joined, type List, withElements } from '../elements.js'
import { assertArgument, assertFunction, NamedStep } from './named-step.js'

type Test = (element: unknown, index: number) => unknown

/** To remove a sublist is to write an empty one. */
function writtenBy(f: Mapper, sublist: unknown[], step: PartsStep, optic: AnyOptic): unknown[] {
  const written = f(sublist)
  return written === MISS ? [] : asArray(written, step, optic)
}

class FilterStep extends NamedStep implements PartsStep {
  // As a `part`, it would have to test every element again in order to write.
  readonly form = 'parts'
  readonly name = 'filter'
  readonly removes = true
  readonly builds = 1

  constructor(readonly test: Test) {
    super()
  }

  private matchesIn(list: unknown[], places?: number[]): unknown[] {
    const { test } = this
    const matches: unknown[] = []
    for (let index = 0; index < list.length; index++) {
      const element = list[index]
      if ((element === undefined && !(index in list)) || !test(element, index)) continue
      matches.push(element)
      places?.push(index)
    }
    return matches
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    return visit(this.matchesIn(asArray(source, this, optic)))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const list = asArray(source, this, optic)
    const places: number[] = []
    const written = writtenBy(f, this.matchesIn(list, places), this, optic)
    const elements = copyElements(list)
    for (let order = 0; order < Math.max(places.length, written.length); order++) {
      elements[places[order] ?? elements.length] = order < written.length ? written[order] : MISS
    }
    return withElements(list, written.length < places.length ? closeUp(elements) : elements, this, optic)
  }
}

/**
 * A lens on an array's matches, as one array. A write fills the matches' places in order: further elements go at the
 * end, and places left over close up.
 *
 * @example
 * filter(todos, (todo) => !todo.done).modify(state, (open) => open.toSorted(byDate))
 */
export function filter<S, A extends List, Traits extends Trait, Route extends AnyRoute, B extends A[number]>(
  optic: Optic<S, A, Traits, Route>,
  test: (element: A[number], index: number) => element is B,
): Optic<S, B[], Traits | 'part', [...Route, Sublist<B>]>
/** The same, for a test that does not narrow. */
export function filter<S, A extends List, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
  test: (element: A[number], index: number) => unknown,
): Optic<S, A[number][], Traits | 'part', [...Route, Sublist<A[number]>]>
export function filter(optic: unknown, test: Test): unknown {
  assertFunction('filter', test)
  return internal(optic).withStep(new FilterStep(test))
}

class SliceStep extends NamedStep implements PartsStep {
  // As a `part`, it would not be asked to write a slice that was changed in place.
  readonly form = 'parts'
  readonly name = 'slice'
  readonly removes = true
  readonly callback = 'none'
  readonly builds = 1

  constructor(
    readonly from: number,
    readonly to: number,
  ) {
    super()
  }

  /** Where it begins and ends in a list. An end before the beginning is an empty slice at the beginning. */
  private boundsIn({ length }: unknown[]): [number, number] {
    const inRange = (index: number): number =>
      index < 0 ? Math.max(0, length + index) : Math.min(index, length)
    return [inRange(this.from), Math.max(inRange(this.from), inRange(this.to))]
  }

  private partOf(list: unknown[]): unknown[] {
    return (isPlainArray(list) ? list : copyElements(list)).slice(...this.boundsIn(list))
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    return visit(this.partOf(asArray(source, this, optic)))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const list = asArray(source, this, optic)
    const written = copyElements(writtenBy(f, this.partOf(list), this, optic))
    const [from, to] = this.boundsIn(list)
    // A short slice that is as it was must not cost a copy of a long list.
    if (written.length === to - from && holdsSame(written, this.partOf(list))) return list
    const elements = copyElements(list)
    return withElements(list, joined(elements.slice(0, from), written, elements.slice(to)), this, optic)
  }
}

/**
 * A lens on part of an array, as `Array.prototype.slice` takes it. Writing another length splices.
 *
 * @example
 * slice(history, 0, -100).set(state, []) // keeps the last hundred
 */
export function slice<S, A extends List, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
  start: number,
  end?: number,
): Optic<S, A[number][], Traits | 'part', [...Route, Sublist<A[number]>]>
export function slice(optic: unknown, start: number, end = Infinity): unknown {
  for (const bound of [start, end]) assertArgument(typeof bound === 'number', 'slice', 'numbers', bound)
  return internal(optic).withStep(new SliceStep(Math.trunc(start) || 0, Math.trunc(end) || 0))
}
