import {
  type AnyRoute,
  type AnyOptic,
  copyElements,
  type Custom,
  FindStep,
  type GuardStep,
  internal,
  isObject,
  isSame,
  type Mapper,
  type Optic,
  type PartsStep,
  type PartStep,
  type Replace,
  type Trait,
  type Visit,
} from '@refracto/core'
import { asArray, type List, withElements } from '../elements.js'
import { lend } from './lending.js'
import { assertFunction, NamedStep } from './named-step.js'

/** The first match, or `undefined`, in whose place a write appends. */
class FindOrAppendStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'findOrElse'
  private readonly find: FindStep

  constructor(test: Mapper) {
    super()
    this.find = new FindStep(test)
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    const list = asArray(source, this, optic)
    let found: [unknown, unknown] = [undefined, list.length]
    this.find.some(list, (element, index) => !!(found = [element, index]), optic)
    return visit(...found)
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const list = asArray(source, this, optic)
    let result: unknown = list
    const write = (element: unknown, index: unknown): true => {
      const next = f(element, index)
      if (!isSame(next, element))
        result = withElements(
          list,
          Object.assign(copyElements(list), { [index as number]: next }),
          this,
          optic,
        )
      return true
    }
    this.some(list, write, optic)
    return result
  }
}

/** A step of its own, so that removing, which builds nothing, can stop at it as it does at `orElse`. */
class FallbackStep extends NamedStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'fallback'
  readonly onMissing = 'build'

  constructor(readonly fallback: unknown) {
    super()
  }

  read(source: unknown): unknown {
    return source === undefined ? this.fallback : source
  }
}

/**
 * A lens on an array's first match, or on `fallback`, which a write appends: even unchanged, as with `orElse`.
 *
 * @example
 * findOrElse(lines, (line) => line.sku === sku, { sku, count: 0 }).prop('count').modify(cart, add(1))
 */
export function findOrElse<
  S,
  A extends List,
  Traits extends Trait,
  Route extends AnyRoute,
  B extends A[number],
>(
  optic: Optic<S, A, Traits, Route>,
  test: (element: A[number]) => element is B,
  fallback: NoInfer<B>,
): Optic<S, B, Traits | 'part', [...Route, Custom]>
/** The same, for a test that does not narrow. */
export function findOrElse<S, A extends List, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
  test: (element: A[number]) => unknown,
  fallback: NoInfer<A[number]>,
): Optic<S, A[number], Traits | 'part', [...Route, Custom]>
export function findOrElse(optic: unknown, test: Mapper, fallback: unknown): unknown {
  assertFunction('findOrElse', test)
  return internal(optic).withStep(new FindOrAppendStep(test)).withStep(new FallbackStep(fallback))
}

type Equals = (value: unknown, fallback: unknown) => boolean

class WithDefaultStep extends NamedStep implements PartStep {
  readonly form = 'part'
  readonly name = 'withDefault'
  readonly callback = 'none'
  readonly staysPut = true

  constructor(
    readonly fallback: unknown,
    readonly equals: Equals,
  ) {
    super()
  }

  read(source: unknown): unknown {
    return source ?? this.fallback
  }

  write(source: unknown, value: unknown): unknown {
    const { equals, fallback } = this
    if (!equals(value, fallback)) return value
    return source == null ? source : undefined
  }
}

/** The same for a fallback that is an object. As a `part`, it would not be asked to write one that was changed in place. */
class WithDefaultObjectStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'withDefault'
  readonly callback = 'none'
  readonly staysPut = true
  readonly lends: unknown

  constructor(private readonly part: WithDefaultStep) {
    super()
    this.lends = part.fallback
  }

  some(source: unknown, visit: (part: unknown) => boolean): boolean {
    return visit(this.part.read(source))
  }

  map(source: unknown, f: Mapper): unknown {
    const next = source == null ? lend(this.lends, f) : f(source)
    return isSame(next, this.part.read(source)) ? source : this.part.write(source, next)
  }
}

/**
 * As `orElse`, but writing the fallback writes `undefined`, so that an `entry` is deleted. `equals` is `Object.is`
 * unless it is given.
 *
 * @example
 * withDefault(counts.entry('apples'), 0).modify(stock, subtract(1))
 */
export function withDefault<S, A, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A | undefined, Traits, Route>,
  fallback: NoInfer<NonNullable<A>>,
  equals?: NoInfer<(value: NonNullable<A>, fallback: NonNullable<A>) => boolean>,
): Optic<S, NonNullable<A>, Traits | 'part', [...Route, Custom]>
export function withDefault(optic: unknown, fallback: unknown, equals: Equals = Object.is): unknown {
  assertFunction('withDefault', equals)
  const step = new WithDefaultStep(fallback, equals)
  return internal(optic).withStep(isObject(fallback) ? new WithDefaultObjectStep(step) : step)
}
