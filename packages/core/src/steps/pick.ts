import { withChanges } from '../data/copy.js'
import { hasField, isRecord, MISS } from '../data/inspect.js'
import type { Chain, PartStep } from '../engine.js'
import { wrongShape } from '../errors.js'
import { PART } from '../traits.js'
import { labelled } from './print.js'

export class PickStep implements PartStep {
  readonly form = 'part'
  readonly name = 'pick'
  readonly traits = PART

  constructor(readonly keys: readonly PropertyKey[]) {}

  /** Each picked key with its value, or with MISS. */
  #entries(source: unknown, chain: Chain): [PropertyKey, unknown][] {
    if (!isRecord(source)) return wrongShape('an object', source, this, chain)
    return this.keys.map((key) => [key, hasField(source, key) ? source[key] : MISS])
  }

  read(source: unknown, chain: Chain): unknown {
    return Object.fromEntries(this.#entries(source, chain).filter(([, value]) => value !== MISS))
  }

  write(source: unknown, picked: unknown, chain: Chain): unknown {
    const before = new Map(this.#entries(source, chain))
    const changes = this.#entries(picked, chain).filter(([key, value]) => !Object.is(value, before.get(key)))
    return withChanges(source as object, changes, this, chain)
  }

  toString(): string {
    return labelled(this.name)
  }
}
