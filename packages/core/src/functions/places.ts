import type { Chain, Step } from '../engine.js'
import { type OpticObject, suited } from '../optic.js'
import { CustomPartStep, unchanged } from '../steps/custom.js'
import { READ_ONLY, type Trait, WRITE_ONLY } from '../traits.js'
import type { Optic } from '../types/optic.js'
import type { Readable, Writable } from '../types/requirements.js'

/** A focus, and where it is. */
export interface Located<A> {
  /** The keys that lead there. Indices are never negative; a Set's key is the member. */
  readonly path: unknown[]
  /** The focus. */
  readonly value: A
}

/** Wraps a step so that it reports the key it takes, as a list of none or one. */
function reporting(step: Step, report: (key: unknown[]) => void): Step {
  const base = { name: 'located', traits: step.traits, toString: () => String(step) }
  if (step.form === 'parts') {
    const spy =
      <Result>(go: (part: unknown) => Result) =>
      (part: unknown, ...key: unknown[]): Result => {
        report(key.slice(0, 1))
        return go(part)
      }
    return {
      ...base,
      form: 'parts',
      some: (source, visit, chain) => step.some(source, spy(visit), chain),
      map: (source, f, chain) => step.map(source, spy(f), chain),
    }
  }
  if (step.form === 'guard' || !step.keyIn) return step
  return {
    ...base,
    form: 'part',
    read(source, chain) {
      const part = step.read(source, chain)
      report([step.keyIn?.(source)])
      return part
    },
    write: (source, value, chain) => step.write(source, value, chain),
  }
}

/** The optic as a chain for one walk, and a function that says where that walk is. */
function tracked(optic: OpticObject): [Chain, () => unknown[]] {
  const keys: unknown[][] = []
  const steps = optic.steps.map((step, index) => reporting(step, (key) => (keys[index] = key)))
  return [{ steps, shape: {}, toString: () => String(optic) }, () => keys.flat()]
}

/**
 * Every focus, with the keys that lead to it.
 *
 * @example
 * locate(optic<Game>().prop('enemies').each(), game) // [{ path: ['enemies', 0], value: … }, …]
 */
export function locate<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Readable<Traits>,
  source: NoInfer<S>,
): Located<A>[] {
  const object = suited(optic, WRITE_ONLY, 'locate')
  const [chain, here] = tracked(object)
  const label = new CustomPartStep('getter', READ_ONLY, (value) => ({ path: here(), value }), unchanged)
  return object.shape.runner.collect({ ...chain, steps: [...chain.steps, label] })(source) as Located<A>[]
}

/**
 * `modify`, where `f` is also given the keys that lead to the focus.
 *
 * @example
 * modifyWithPath(ids, rows, (_, path) => path.join('/'))
 */
export function modifyWithPath<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Writable<Traits>,
  source: NoInfer<S>,
  f: NoInfer<(value: A, path: unknown[]) => A>,
): S {
  const object = suited(optic, READ_ONLY, 'modifyWithPath')
  const [chain, here] = tracked(object)
  return object.shape.runner.modify(chain)(source, (value) => f(value as A, here())) as S
}
