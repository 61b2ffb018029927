// No engine keeps track of keys, so these walk the steps themselves.

import { isSame, MISS } from './data/fields.js'
import { located } from './retrace.js'
import type { AnyOptic, Step } from './steps/step.js'
import { Trail, withKeys } from './trail.js'

const keyOf = (step: Step, source: unknown): unknown[] =>
  step.form === 'part' && step.keyIn ? [step.keyIn(source)] : []

/** Shows `visit` each focus and the way to it, until it returns true. Returns whether it did. */
export function someAlong(
  optic: AnyOptic,
  source: unknown,
  visit: (focus: unknown, way: Trail) => boolean,
): boolean {
  const { steps } = optic
  function from(index: number, value: unknown, trail: Trail): boolean {
    const step = steps[index]
    if (!step) return visit(value, trail)
    if (step.form === 'parts')
      return step.some(
        value,
        withKeys((part, keys) => from(index + 1, part, trail.after(keys))),
        optic,
      )
    const part = step.read(value, optic)
    return part !== MISS && from(index + 1, part, trail.after(keyOf(step, value)))
  }
  return from(0, source, new Trail())
}

/** Replaces each focus by what `f` makes of it and of the way to it. */
export function mapAlong(
  optic: AnyOptic,
  source: unknown,
  f: (focus: unknown, way: Trail) => unknown,
): unknown {
  const { steps } = optic
  function from(index: number, value: unknown, trail: Trail): unknown {
    const step = steps[index]
    if (!step) return f(value, trail)
    if (step.form === 'parts')
      return step.map(
        value,
        withKeys((part, keys) => from(index + 1, part, trail.after(keys))),
        optic,
      )
    const part = step.read(value, optic)
    if (part === MISS) return value
    const next = from(index + 1, part, trail.after(keyOf(step, value)))
    if (step.form === 'guard') return next
    return isSame(next, part) ? value : step.write(value, next, optic)
  }
  return from(0, source, new Trail())
}

/** `someAlong` for a step that is made of an optic, whose errors say where in that optic's source they happened. */
export const someOf: typeof someAlong = (optic, source, visit) => {
  try {
    return someAlong(optic, source, visit)
  } catch (error) {
    throw located(error, source, optic)
  }
}

/** Likewise, `mapAlong`. */
export const mapOf: typeof mapAlong = (optic, source, f) => {
  try {
    return mapAlong(optic, source, f)
  } catch (error) {
    throw located(error, source, optic)
  }
}
