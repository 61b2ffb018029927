import {
  type AnyRoute,
  type AnyOptic,
  type Custom,
  type Fields,
  internal,
  type Optic,
  OpticError,
  type PartsStep,
  printKey,
  type Replace,
  type Some,
  type Trait,
  TRAVERSAL,
  type Visit,
  type Way,
  wayOf,
} from '@refracto/core'
import { keysTo, Level } from './levels.js'
import { assertFunction, assertOptions, NamedStep } from './named-step.js'

type Test = (value: unknown, key: unknown) => unknown

/** Data is seldom deeper, so only from here down is a cycle looked for. */
const DEPTH_OF_DOUBT = 64

/** What a reading walk's callback gives to end it. */
const STOP = Symbol('stop')

const wayTo = (level: Level, key: unknown): Way => wayOf(() => keysTo(level, key))

class DeepStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'deep'
  override readonly traits = TRAVERSAL
  readonly removes = true

  constructor(
    readonly test: Test,
    readonly classes: boolean,
    readonly nests: boolean,
  ) {
    super()
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    return this.map(source, (part, way) => (visit(part, way) ? STOP : part), optic) === STOP
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    let ancestors: Set<object> | undefined
    let result = source
    for (let level = Level.of(source, this.classes); level;) {
      const inner = this.advance(level, f)
      if (inner === STOP) return STOP
      const { container, parent, keyInParent, depth }: Level = inner ?? level
      if (inner) {
        if (depth > DEPTH_OF_DOUBT && (ancestors ??= new Set()).size === ancestors.add(container).size)
          this.refuseCycle(inner, optic)
      } else {
        if (depth > DEPTH_OF_DOUBT) ancestors?.delete(container)
        result = level.result(this, optic)
        if (level.isMatch) result = f(result, wayTo(parent as Level, keyInParent))
        if (result === STOP) return STOP
        parent?.note(keyInParent, container, result)
      }
      level = inner ?? parent
    }
    return result
  }

  /** Goes through a level's values as far as the next container to enter, which it returns. */
  private advance(level: Level, f: Replace): Level | undefined | typeof STOP {
    const { test } = this
    const { container, keys, values, isSet } = level
    for (const length = (keys ?? values ?? []).length; level.next < length;) {
      const index = level.next++
      const key = keys ? keys[index] : index
      const value = values ? values[index] : (container as Fields)[key as string]
      if (value === undefined && !keys && !(index in container)) continue
      // A member is its own key, which would make the text 'password' in a Set pass for a field of that name.
      const isMatch = !!test(value, isSet ? undefined : key)
      const inner = isMatch && !this.nests ? undefined : Level.of(value, this.classes, level, key)
      if (inner) {
        inner.isMatch = isMatch
        return inner
      }
      if (!isMatch) continue
      const next = f(value, wayTo(level, key))
      if (next === STOP) return STOP
      level.note(key, value, next)
    }
    return this.classes && level.turnToFields() ? this.advance(level, f) : undefined
  }

  private refuseCycle(innermost: Level, optic: AnyOptic): never {
    const levels: Level[] = []
    for (let level: Level | undefined = innermost; level; level = level.parent) levels.push(level)
    const seen = new Set<object>()
    const again = levels.reverse().find(({ container }) => seen.size === seen.add(container).size) as Level
    const way = keysTo(again.parent as Level, again.keyInParent).map(printKey)
    const where = way.join('').replace(/^\./, '')
    throw new OpticError(
      'limit',
      `In "${optic}", step "${this}" met a cycle: ${where} leads back to what holds it. Let the test pass that key, so that it is not entered.`,
    )
  }
}

/** An alias, so that users' declaration files can spell it out. */
type DeepOptions = {
  /** Also go into Sets, and through the own fields of class instances. Copies keep their class. */
  readonly classes?: boolean | undefined
  /** Also go inside matches. Those within come first, and a write sees a match with them already rewritten. */
  readonly nested?: boolean | undefined
}

/**
 * A traversal of the outermost values, at any depth below the focus, that pass `test(value, key)`. It goes through
 * plain objects, arrays and Maps, and with `{ classes: true }` through class instances and Sets too. With `{ nested: true }` it also finds
 * the matches inside matches. A cycle throws `limit`.
 *
 * @example
 * deep(optic<Json>(), (_, key) => key === 'password', { classes: true }).set(request, '…')
 */
export function deep<S, A, Traits extends Trait, Route extends AnyRoute, B>(
  optic: Optic<S, A, Traits, Route>,
  test: (value: unknown, key: unknown) => value is B,
  options?: DeepOptions,
): Optic<S, B, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom, Some<B>]>
/** The same, for a test that does not narrow. */
export function deep<S, A, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route>,
  test: (value: unknown, key: unknown) => unknown,
  options?: DeepOptions,
): Optic<S, unknown, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom, Some<unknown>]>
export function deep(optic: unknown, test: Test, options: DeepOptions = {}): unknown {
  assertFunction('deep', test)
  assertOptions('deep', options, ['classes', 'nested'])
  return internal(optic).withStep(new DeepStep(test, options.classes ?? false, options.nested ?? false))
}
