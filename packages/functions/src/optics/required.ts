import {
  type AnyOptic,
  type Custom,
  internalWithout,
  labelled,
  MANY,
  mapOf,
  MAY_MISS,
  type Optic,
  PART,
  partOf,
  type PartsStep,
  type Replace,
  rootOf,
  someOf,
  type Step,
  type Trait,
  UNSURE,
  type Visit,
  type Without,
  wrongShape,
} from '@refracto/core'

/** A step that may miss, made to throw instead. */
class RequiredStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'required'
  readonly traits: number

  constructor(readonly wrapped: Step) {
    this.traits = (wrapped.traits & ~(MAY_MISS | UNSURE)) | PART
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    let isStopped = false
    const show: Visit = (part, way) => {
      isStopped = visit(part, way)
      return true
    }
    return someOf(partOf(optic, [this.wrapped]), source, show) ? isStopped : this.refuse(source, optic)
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    let isFound = false
    const result = mapOf(partOf(optic, [this.wrapped]), source, (part, way) => {
      isFound = true
      return f(part, way)
    })
    return isFound ? result : this.refuse(source, optic)
  }

  private refuse(source: unknown, optic: AnyOptic): never {
    return wrongShape('a value in which it has a focus', source, this.wrapped, optic)
  }

  toString(): string {
    return String(this.wrapped) + labelled(this.name)
  }
}

/**
 * A lens on an optional's focus. A miss throws `wrong-shape`, and says at which step.
 *
 * @example
 * required(users.at(id)).prop('name').get(state)
 */
export function required<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Without<Traits, 'many', 'required needs at most one focus: use partsOf'>,
): Optic<S, A, Exclude<Traits, 'may-miss'> | 'part', [Custom]>
export function required(given: unknown): unknown {
  const optic = internalWithout(given, MANY, 'required')
  return optic.steps.reduce(
    (outer, step) => outer.withStep(step.traits & (MAY_MISS | UNSURE) ? new RequiredStep(step) : step),
    rootOf(optic),
  )
}
