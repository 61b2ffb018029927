import {
  type AnyOptic,
  internal,
  type OpticObject,
  rootOf,
  type Step,
  type Traversal,
  typed,
  type Update,
} from '@refracto/core'
import { CombineStep } from '@refracto/functions'

/** The keys that a step takes in a value, or whether a guard lets it pass. */
function selection(step: Step, value: unknown, optic: AnyOptic): unknown[] {
  if (step.form !== 'parts') return [step.read(value, optic) === value]
  const keys: unknown[] = []
  // A Set's keys are its members, so only their number can stay the same.
  const note = (_: unknown, key: unknown): false => {
    keys.push(value instanceof Set || key)
    return false
  }
  step.some(value, note, optic)
  return keys
}

function stays(step: Step, before: unknown, after: unknown, optic: AnyOptic): boolean {
  if (step instanceof CombineStep)
    return step.members.every((lens) => isStable(lens, before, () => lens.get(after)))
  if (step.onMissing === 'build') return before != null && after != null
  const [was, is] = [selection(step, before, optic), selection(step, after, optic)]
  return was.length === is.length && was.every((key, index) => Object.is(key, is[index]))
}

/** Whether the value decides what a step finds, through a test that a write may change the answer to. */
const isConditional = (step: Step): boolean =>
  step.form === 'guard' ? step.onMissing !== 'miss' : !!step.elements || step instanceof CombineStep

/**
 * The conditions under which the laws hold: after the write, every filter still picks what it picked, a Set's
 * members are still distinct, and `orElse` has a value before and after. Custom steps get no such allowance.
 */
export function isStable(optic: unknown, source: unknown, f: Update<unknown>): boolean {
  const whole = internal(optic)
  const through = (steps: readonly Step[]): Traversal<unknown, unknown> =>
    typed(steps.reduce((outer: OpticObject, step) => outer.withStep(step), rootOf(whole)))

  return whole.steps.every((step, index) => {
    if (!isConditional(step)) return true
    const rest = through(whole.steps.slice(index))
    let stable = true
    // `modify` and not `collect`, which a setter lacks.
    through(whole.steps.slice(0, index)).modify(source, (value) => {
      stable &&= stays(step, value, rest.modify(value, f), whole)
      return value
    })
    return stable
  })
}
