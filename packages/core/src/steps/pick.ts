import { withChanges } from '../data/copy.js'
import { type Fields, hasField, isSame, MISS } from '../data/fields.js'
import { isCollection, isRecord } from '../data/sort.js'
import { wrongShape } from '../errors.js'
import { PART } from '../traits.js'
import { labelled } from './print.js'
import type { Chain, PartStep } from './step.js'

export class PickStep implements PartStep {
  readonly form = 'part'
  readonly name = 'pick'
  readonly traits = PART

  constructor(readonly keys: readonly PropertyKey[]) {}

  /** Each picked key with its value, or with MISS. */
  private entries(source: unknown, chain: Chain): [PropertyKey, unknown][] {
    const fields = source as Fields
    // A collection may have real fields too, as an Immutable.js Record does.
    const fits = isRecord(source) || (isCollection(source) && this.keys.every((key) => hasField(fields, key)))
    if (!fits) wrongShape('an object', source, this, chain)
    return this.keys.map((key) => [key, hasField(fields, key) ? fields[key] : MISS])
  }

  read(source: unknown, chain: Chain): unknown {
    return Object.fromEntries(this.entries(source, chain).filter(([, value]) => value !== MISS))
  }

  write(source: unknown, picked: unknown, chain: Chain): unknown {
    const before = new Map(this.entries(source, chain))
    const changes = this.entries(picked, chain).filter(([key, value]) => !isSame(value, before.get(key)))
    return withChanges(source as object, changes, this, chain)
  }

  toString(): string {
    return labelled(this.name)
  }
}
