import {
  type AnyOptic,
  type AnyRoute,
  type Change,
  type Custom,
  internal,
  isCollection,
  isSame,
  MISS,
  type Optic,
  type PartStep,
  type Trait,
  withChanges,
  wrongShape,
} from '@refracto/core'
import { assertArgument, NamedStep } from './named-step.js'

/** How to read and write a keyed container `C`. The functions are pure, so `set` and `remove` give a new container. */
export interface KeyedContainer<C, Key, Value> {
  /** Every key with its value, in order. */
  readonly entries: (container: C) => Iterable<readonly [Key, Value]>
  readonly has: (container: C, key: Key) => boolean
  /** It is asked only for a key that is there. */
  readonly get: (container: C, key: Key) => Value | undefined
  readonly set: (container: C, key: Key, value: Value) => C
  /** Several keys are removed last first, so they may be a list's indices. */
  readonly remove: (container: C, key: Key) => C
}

type Functions = KeyedContainer<unknown, unknown, unknown>

/** A container, seen as a Map. Steps write it as they do Immutable.js's: by `set` and `remove`, which `toJS` announces. */
class MapView {
  constructor(
    readonly container: unknown,
    readonly functions: Functions,
  ) {}

  get size(): number {
    return [...this.entries()].length
  }

  has(key: unknown): boolean {
    return this.functions.has(this.container, key)
  }

  get(key: unknown): unknown {
    return this.has(key) ? this.functions.get(this.container, key) : undefined
  }

  entries(): IterableIterator<readonly [unknown, unknown]> {
    return [...this.functions.entries(this.container)].values()
  }

  keys(): IterableIterator<unknown> {
    return Array.from(this.entries(), ([key]) => key).values()
  }

  values(): IterableIterator<unknown> {
    return Array.from(this.entries(), ([, value]) => value).values()
  }

  [Symbol.iterator](): IterableIterator<readonly [unknown, unknown]> {
    return this.entries()
  }

  forEach(f: (value: unknown, key: unknown, map: this) => void, self?: unknown): void {
    for (const [key, value] of this.entries()) f.call(self, value, key, this)
  }

  set(key: unknown, value: unknown): MapView {
    return this.on(this.functions.set(this.container, key, value), 'set')
  }

  remove(key: unknown): MapView {
    return this.on(this.functions.remove(this.container, key), 'remove')
  }

  toJS(): Map<unknown, unknown> {
    return new Map(this.entries())
  }

  private on(container: unknown, name: string): MapView {
    if (container === undefined)
      throw new TypeError(`asMap needs the new container from ${name}, but was given undefined.`)
    return new MapView(container, this.functions)
  }
}

class AsMapStep extends NamedStep implements PartStep {
  readonly form = 'part'
  readonly name = 'asMap'

  constructor(private readonly functions: Functions) {
    super()
  }

  read(source: unknown, optic: AnyOptic): MapView {
    return source == null
      ? wrongShape('a container', source, this, optic)
      : new MapView(source, this.functions)
  }

  write(source: unknown, map: unknown, optic: AnyOptic): unknown {
    if (map instanceof MapView && map.functions === this.functions) return map.container
    if (!isCollection(map) || !map.get) return wrongShape('a Map', map, this, optic)
    const view = this.read(source, optic)
    const entries = [...map.entries()]
    const removals = [...view.keys()].filter((key) => !map.has(key)).map((key): Change => [key, MISS])
    // What is left is compared afterwards, since removing may shift keys, or take one that the container finds equal to a new one.
    const rest = withChanges(view, removals, this, optic) as MapView
    const changes = entries.filter(([key, value]) => !rest.has(key) || !isSame(rest.get(key), value))
    return (withChanges(rest, changes, this, optic) as MapView).container
  }
}

const FUNCTIONS = ['entries', 'has', 'get', 'set', 'remove'] as const

/**
 * A lens on any library's keyed container, as a `ReadonlyMap` on which `at`, `entry`, `each`, `remove` and `locate` work.
 * Going to one key lists no entries.
 *
 * @example
 * asMap(users, { entries: HashMap.entries, has: HashMap.has, get: HashMap.getUnsafe, set: HashMap.set, remove: HashMap.remove })
 */
export function asMap<S, C, Traits extends Trait, Route extends AnyRoute, Key, Value>(
  optic: Optic<S, C, Traits, Route>,
  container: KeyedContainer<NoInfer<C>, Key, Value>,
): Optic<S, ReadonlyMap<Key, Value>, Traits | 'part', [...Route, Custom]>
export function asMap(optic: unknown, container: Functions): unknown {
  for (const name of FUNCTIONS) {
    const given: unknown = container?.[name]
    assertArgument(typeof given === 'function', 'asMap', `a function for ${name}`, given)
  }
  return internal(optic).withStep(new AsMapStep(container))
}
