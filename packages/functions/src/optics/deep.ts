import {
  type AnyRoute,
  type Chain,
  type Change,
  type Collection,
  type Custom,
  type Fields,
  internal,
  isSame,
  type Optic,
  OpticError,
  type PartsStep,
  type Replace,
  type Some,
  sortOf,
  type Trait,
  TRAVERSAL,
  type Visit,
  wayOf,
  withChanges,
} from '@refracto/core'
import { assertFunction, NamedStep } from './named-step.js'

type Test = (value: unknown, key: unknown) => unknown

/** Data is seldom deeper, so only from here down is a cycle looked for. */
const DEPTH_OF_DOUBT = 64

/** A container that is being gone through. Levels are linked, and not calls, so that no depth overflows the stack. */
class Level {
  next = 0
  changes: Change[] | undefined = undefined
  readonly depth: number

  constructor(
    readonly container: object,
    /** An array has none. */
    readonly keys: readonly unknown[] | undefined,
    /** A record's are read as they are reached. */
    readonly values: readonly unknown[] | undefined,
    readonly parent: Level | undefined,
    readonly keyInParent: unknown,
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }

  static of(value: unknown, parent?: Level, key?: unknown): Level | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    if (Array.isArray(value)) return new Level(value, undefined, value, parent, key)
    const sort = sortOf(value)
    if (sort === 'plain') return new Level(value, Object.keys(value), undefined, parent, key)
    // Another library's map is entered too, so that a write into it is refused, and not left out.
    if (sort !== 'map' && !(sort === 'collection' && (value as Collection).get)) return undefined
    const entries = new Map((value as Collection).entries())
    return new Level(value, [...entries.keys()], [...entries.values()], parent, key)
  }

  note(key: unknown, before: unknown, after: unknown): void {
    if (!isSame(before, after)) (this.changes ??= []).push([key, after])
  }
}

function keysTo(innermost: Level, key: unknown): unknown[] {
  const keys = [key]
  for (let level = innermost; level.parent; level = level.parent) keys.push(level.keyInParent)
  return keys.reverse()
}

/** What a reading walk's callback gives to end it. */
const STOP = Symbol('stop')

class DeepStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'deep'
  override readonly traits = TRAVERSAL
  readonly removes = true

  constructor(readonly test: Test) {
    super()
  }

  some(source: unknown, visit: Visit, chain: Chain): boolean {
    return this.map(source, (part, way) => (visit(part, way) ? STOP : part), chain) === STOP
  }

  map(source: unknown, f: Replace, chain: Chain): unknown {
    const ancestors = new Set<object>()
    let result = source
    for (let level = Level.of(source); level;) {
      const inner = this.advance(level, f)
      if (inner === STOP) return STOP
      const { container, changes, parent, keyInParent, depth }: Level = inner ?? level
      if (inner) {
        if (depth > DEPTH_OF_DOUBT && ancestors.size === ancestors.add(container).size)
          throw new OpticError('limit', `In "${chain}", step "${this}" met a cycle.`)
      } else {
        if (depth > DEPTH_OF_DOUBT) ancestors.delete(container)
        result = changes ? withChanges(container, changes, this, chain) : container
        parent?.note(keyInParent, container, result)
      }
      level = inner ?? parent
    }
    return result
  }

  /** Goes through a level's values as far as the next container to enter, which it returns. */
  private advance(level: Level, f: Replace): Level | undefined | typeof STOP {
    const { test } = this
    const { container, keys, values } = level
    for (const length = (keys ?? values ?? []).length; level.next < length;) {
      const index = level.next++
      const key = keys ? keys[index] : index
      const value = values ? values[index] : (container as Fields)[key as string]
      if (value === undefined && !keys && !(index in container)) continue
      if (test(value, key)) {
        const next = f(
          value,
          wayOf(() => keysTo(level, key)),
        )
        if (next === STOP) return STOP
        level.note(key, value, next)
      } else {
        const inner = Level.of(value, level, key)
        if (inner) return inner
      }
    }
    return undefined
  }
}

/**
 * A traversal of the outermost values, at any depth below the focus, that pass `test(value, key)`. It goes through
 * plain objects, arrays and Maps. A cycle throws `limit`.
 *
 * @example
 * deep(optic<Json>(), (_, key) => key === 'password').set(request, '…')
 */
export function deep<S, A, Traits extends Trait, Route extends AnyRoute, B>(
  optic: Optic<S, A, Traits, Route>,
  test: (value: unknown, key: unknown) => value is B,
): Optic<S, B, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom, Some<B>]>
/** The same, for a test that does not narrow. */
export function deep<S, A, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
  test: (value: unknown, key: unknown) => unknown,
): Optic<S, unknown, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom, Some<unknown>]>
export function deep(optic: unknown, test: Test): unknown {
  assertFunction('deep', test)
  return internal(optic).extend(new DeepStep(test))
}
