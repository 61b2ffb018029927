import { withChanges } from '../data/copy.js'
import { type Fields, hasField, isSame, MISS } from '../data/fields.js'
import { isCollection, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { PART } from '../traits.js'
import { labelled } from './print.js'
import type { AnyOptic, Mapper, PartsStep } from './step.js'

type Entries = [PropertyKey, unknown][]

const focusOn = (entries: Entries): unknown =>
  Object.fromEntries(entries.filter(([, value]) => value !== MISS))

/** It has one focus, but as a `part` it would not be asked to write one that was changed in place. */
export class PickStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'pick'
  readonly callback = 'none'
  readonly traits = PART
  readonly builds = 1

  constructor(readonly keys: readonly PropertyKey[]) {}

  /** Each picked key with its value, or with MISS. */
  private entries(source: unknown, optic: AnyOptic): Entries {
    const fields = source as Fields
    // A collection may have real fields too, as an Immutable.js Record does.
    const fits = isRecord(source) || (isCollection(source) && this.keys.every((key) => hasField(fields, key)))
    if (!fits) wrongShape('an object', source, this, optic)
    return this.keys.map((key) => [key, hasField(fields, key) ? fields[key] : MISS])
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    return visit(focusOn(this.entries(source, optic)))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const before = this.entries(source, optic)
    const after = this.entries(f(focusOn(before)), optic)
    const changes = after.filter(([, value], index) => !isSame(value, before[index]?.[1]))
    return withChanges(source as object, changes, this, optic)
  }

  toString(): string {
    return labelled(this.name)
  }
}
