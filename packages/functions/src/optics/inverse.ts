import {
  type Custom,
  internalWithout,
  type Iso,
  labelled,
  MAY_MISS,
  type Optic,
  PART,
  type PartStep,
  rootOf,
  typed,
} from '@refracto/core'

class InverseStep implements PartStep {
  readonly form = 'part'
  readonly name = 'inverse'
  readonly traits = 0

  constructor(readonly iso: Iso<unknown, unknown>) {}

  read(source: unknown): unknown {
    return this.iso.build(source)
  }

  write(_: unknown, value: unknown): unknown {
    return this.iso.get(value)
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
  return rootOf(iso).extend(new InverseStep(typed(iso)))
}
