import { withChanges } from '../data/copy.js'
import { type Fields, hasField, isSame, MISS } from '../data/fields.js'
import { isCollection, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { PART } from '../traits.js'
import { labelled } from './print.js'
import type { Chain, Mapper, PartsStep } from './step.js'

type Entries = [PropertyKey, unknown][]

const focusOn = (entries: Entries): unknown =>
  Object.fromEntries(entries.filter(([, value]) => value !== MISS))

/** It has one focus, but as a `part` it would not be asked to write one that was changed in place. */
export class PickStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'pick'
  readonly traits = PART
  readonly builds = 1

  constructor(readonly keys: readonly PropertyKey[]) {}

  /** Each picked key with its value, or with MISS. */
  private entries(source: unknown, chain: Chain): Entries {
    const fields = source as Fields
    // A collection may have real fields too, as an Immutable.js Record does.
    const fits = isRecord(source) || (isCollection(source) && this.keys.every((key) => hasField(fields, key)))
    if (!fits) wrongShape('an object', source, this, chain)
    return this.keys.map((key) => [key, hasField(fields, key) ? fields[key] : MISS])
  }

  some(source: unknown, visit: (part: unknown) => boolean, chain: Chain): boolean {
    return visit(focusOn(this.entries(source, chain)))
  }

  map(source: unknown, f: Mapper, chain: Chain): unknown {
    const before = this.entries(source, chain)
    const after = this.entries(f(focusOn(before)), chain)
    const changes = after.filter(([, value], index) => !isSame(value, before[index]?.[1]))
    return withChanges(source as object, changes, this, chain)
  }

  toString(): string {
    return labelled(this.name)
  }
}
