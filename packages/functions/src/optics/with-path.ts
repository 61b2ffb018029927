import {
  type AnyOptic,
  type AnyRoute,
  builtDepthOf,
  type Custom,
  type Ending,
  internal,
  isObject,
  keysOf,
  labelled,
  mapOf,
  MISS,
  type Optic,
  type OpticObject,
  type PartsStep,
  type Replace,
  rootOf,
  someOf,
  type Trait,
  type Visit,
  type Way,
  wayOf,
  wrongShape,
} from '@refracto/core'
import { canRemove, type Composite, type Remove, removeWith } from '../removal.js'
import { anyNests, ignoresKeys } from './inner.js'
import type { PathOf } from './path-of.js'
import { Tracker } from './tracker.js'

class WithPathStep implements PartsStep, Composite {
  readonly form = 'parts'
  readonly name = 'withPath'
  readonly traits: number
  readonly builds: number
  readonly nests: boolean
  readonly members: readonly [OpticObject]
  readonly removeWith = removeWith
  private tracker: Tracker | false | undefined = undefined

  constructor(private readonly inner: OpticObject) {
    this.members = [inner]
    this.traits = inner.traits
    this.builds = 1 + builtDepthOf(inner.steps)
    this.nests = anyNests(this.members)
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    const tracker = ignoresKeys(visit, optic) && (this.tracker ??= Tracker.of(this.inner))
    if (tracker) return tracker.some(source, (value, path) => visit({ path, value }, undefined))
    return someOf(this.inner, source, (value, way) => show(visit, value, way) as boolean)
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const tracker = ignoresKeys(f, optic) && (this.tracker ??= Tracker.of(this.inner))
    if (tracker)
      return tracker.map(source, (value, path) => this.valueIn(f({ path, value }, undefined), optic))
    return mapOf(this.inner, source, (value, way) => this.valueIn(show(f, value, way), optic))
  }

  build(focus: unknown, optic: AnyOptic): unknown {
    return this.inner.build(this.valueIn(focus, optic))
  }

  canRemove(): boolean {
    return canRemove(this.inner.steps)
  }

  mapRemoving(source: unknown, f: Replace, remove: Remove, optic: AnyOptic): unknown {
    return remove(this.inner.steps, source, (value, way) => {
      const next = show(f, value, way as Way)
      return next === MISS ? MISS : this.valueIn(next, optic)
    })
  }

  private valueIn(focus: unknown, optic: AnyOptic): unknown {
    return isObject(focus) && 'value' in focus
      ? focus['value']
      : wrongShape('{ path, value }', focus, this, optic)
  }

  toString(): string {
    return this.inner.steps.join('') + labelled(this.name)
  }
}

function show(callback: Replace, value: unknown, way: Way): unknown {
  const focus = { path: keysOf(way), value }
  return callback(
    focus,
    wayOf(() => keysOf(way), true),
  )
}

/**
 * The same foci, each as `{ path, value }`. A write takes `value`, and ignores `path`.
 *
 * @example
 * withPath(prices.each()).modify(shop, ({ path, value }) => ({ path, value: value * rates[path[1]] }))
 */
export function withPath<S, A, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
): Optic<S, { path: PathOf<S, Route>; value: A }, Traits, [Custom, ...Ending<Route, A>]>
export function withPath(given: unknown): unknown {
  const optic = internal(given)
  return rootOf(optic).withStep(new WithPathStep(optic))
}
