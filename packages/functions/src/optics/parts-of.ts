import {
  builtDepthOf,
  type AnyOptic,
  type Custom,
  internalWithout,
  labelled,
  type Mapper,
  type Optic,
  type OpticObject,
  PART,
  type PartsStep,
  READ_ONLY,
  type Readable,
  rootOf,
  type Trait,
  WRITE_ONLY,
  wrongShape,
} from '@refracto/core'
import { takeFoci } from '../put-back.js'

/** It has one focus, but as a `part` it would have to collect again in order to write. */
class PartsOfStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'partsOf'
  readonly traits: number
  readonly builds: number
  readonly members: readonly [OpticObject]

  constructor(optic: OpticObject) {
    this.members = [optic]
    this.traits = PART | (optic.traits & READ_ONLY)
    this.builds = 1 + builtDepthOf(optic.steps)
  }

  some(source: unknown, visit: (part: unknown) => boolean): boolean {
    return visit(this.members[0].collect(source))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const [before, putBack] = takeFoci(this.members[0], source)
    // `f` may sort its argument in place.
    const after = f([...before])
    const fits = Array.isArray(after) && after.length === before.length
    if (!fits) return wrongShape(`an array of ${before.length}`, after, this, optic)
    return putBack(after)
  }

  toString(): string {
    return this.members[0].steps.join('') + labelled(this.name)
  }
}

/**
 * A lens on all the foci, as one array. Writing another length throws `wrong-shape`.
 *
 * @example
 * partsOf(scores).modify(game, (all) => all.toSorted((a, b) => b - a))
 */
export function partsOf<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Readable<Traits>,
): Optic<S, A[], 'part' | Extract<Traits, 'read-only'>, [Custom]>
export function partsOf(given: unknown): unknown {
  const optic = internalWithout(given, WRITE_ONLY, 'partsOf')
  return rootOf(optic).withStep(new PartsOfStep(optic))
}
