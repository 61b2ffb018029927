// No engine keeps track of keys, so these walk the steps themselves.

import { isObject, isSame, MISS } from './data/fields.js'
import { located } from './retrace.js'
import type { Replace, Visit } from './steps/by-key.js'
import type { AnyOptic, Step } from './steps/step.js'

/** Registered, since the step may be of another copy of the package. */
const KEYS: unique symbol = /* @__PURE__ */ Symbol.for('refracto.keys')

/** What a step that goes down several levels at once shows in place of a key. */
export interface Way {
  readonly [KEYS]: () => unknown[]
}

/** The keys are listed only on request, since most walks have no use for them. */
export const wayOf = (list: () => unknown[]): Way => ({ [KEYS]: list })

/** A Map's key may be any object, even a Proxy that answers to every name. */
const isWay = (key: unknown): key is Way => isObject(key) && Object.hasOwn(key, KEYS)

export type PathMapper = (value: unknown, path: unknown[]) => unknown

/** A step that has no keys passes none. */
function extended(path: unknown[], key: unknown[]): unknown[] {
  const [first] = key
  return path.concat(isWay(first) ? first[KEYS]() : key.slice(0, 1))
}

function keyOf(step: Step, source: unknown): unknown[] {
  return step.form === 'part' && step.keyIn ? [step.keyIn(source)] : []
}

/** Shows `visit` each focus and the keys that lead to it, until it returns true. Returns whether it did. */
export function someWithPath(
  optic: AnyOptic,
  source: unknown,
  visit: (value: unknown, path: unknown[]) => boolean,
  index = 0,
  path: unknown[] = [],
): boolean {
  const step = optic.steps[index]
  if (!step) return visit(source, path)
  const enter = (part: unknown, ...key: unknown[]): boolean =>
    someWithPath(optic, part, visit, index + 1, extended(path, key))
  if (step.form === 'parts') return step.some(source, enter, optic)
  const part = step.read(source, optic)
  return part !== MISS && enter(part, ...keyOf(step, source))
}

export function mapWithPath(
  optic: AnyOptic,
  source: unknown,
  f: PathMapper,
  index = 0,
  path: unknown[] = [],
): unknown {
  const step = optic.steps[index]
  if (!step) return f(source, path)
  const enter = (part: unknown, ...key: unknown[]): unknown =>
    mapWithPath(optic, part, f, index + 1, extended(path, key))
  if (step.form === 'parts') return step.map(source, enter, optic)
  const part = step.read(source, optic)
  if (part === MISS) return source
  const next = enter(part, ...keyOf(step, source))
  if (step.form === 'guard') return next
  return isSame(next, part) ? source : step.write(source, next, optic)
}

/** `some` for a step that is made of an optic. Each focus's key is the way to it. */
export function someOf(optic: AnyOptic, source: unknown, visit: Visit): boolean {
  try {
    return someWithPath(optic, source, (focus, path) =>
      visit(
        focus,
        wayOf(() => path),
      ),
    )
  } catch (error) {
    throw located(error, source, optic)
  }
}

/** Likewise, `map`. */
export function mapOf(optic: AnyOptic, source: unknown, f: Replace): unknown {
  try {
    return mapWithPath(optic, source, (focus, path) =>
      f(
        focus,
        wayOf(() => path),
      ),
    )
  } catch (error) {
    throw located(error, source, optic)
  }
}
