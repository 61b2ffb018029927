import {
  type Custom,
  hasChanged,
  internalWithout,
  isSame,
  type Iso,
  labelled,
  type Mapper,
  MAY_MISS,
  type Optic,
  type OpticObject,
  PART,
  type PartsStep,
  rootOf,
  snapshotOf,
  typed,
} from '@refracto/core'

class InverseStep implements PartsStep {
  // As a `part`, it would not be asked to write a focus that was changed in place.
  readonly form = 'parts'
  readonly name = 'inverse'
  readonly traits = 0
  readonly builds: number
  readonly iso: Iso<unknown, unknown>

  constructor(iso: OpticObject) {
    this.iso = typed(iso)
    // An inverse in an inverse goes forwards, and may parse.
    this.builds = iso.steps.some((step) => step instanceof InverseStep) ? Infinity : 1
  }

  some(source: unknown, visit: (part: unknown) => boolean): boolean {
    return visit(this.iso.build(source))
  }

  map(source: unknown, f: Mapper): unknown {
    const focus = this.iso.build(source)
    const snapshot = snapshotOf(focus, this.builds)
    const next = f(focus)
    return isSame(next, focus) && !hasChanged(snapshot) ? source : this.build(next)
  }

  build(focus: unknown): unknown {
    return this.iso.get(focus)
  }

  toString(): string {
    return labelled(`${this.name}(${this.iso})`)
  }
}

/**
 * An iso the other way round.
 *
 * @example
 * inverse(split(optic<string>(), ',')).get(['a', 'b']) // 'a,b'
 */
export function inverse<S, A>(iso: Iso<S, A>): Optic<A, S, never, [Custom]>
export function inverse(given: unknown): unknown {
  const iso = internalWithout(given, PART | MAY_MISS, 'inverse')
  const [first, second] = iso.steps
  // The iso itself writes with its source at hand, from which `json` takes the digits of long numbers.
  if (first instanceof InverseStep && !second) return rootOf(iso).compose(first.iso)
  return rootOf(iso).withStep(new InverseStep(iso))
}
