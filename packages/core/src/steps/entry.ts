import { withPart } from '../data/copy.js'
import { MISS } from '../data/fields.js'
import { PART } from '../traits.js'
import { type Blank, blankOf } from './blank.js'
import { lookUp } from './by-key.js'
import { labelled } from './print.js'
import type { Chain, PartStep } from './step.js'

export class EntryStep implements PartStep {
  readonly form = 'part'
  readonly name = 'entry'
  readonly traits = PART
  readonly removes = true

  constructor(readonly key: unknown) {}

  read(source: unknown, chain: Chain): unknown {
    const value = lookUp(source, this.key, this, chain)
    return value === MISS ? undefined : value
  }

  write(source: unknown, value: unknown, chain: Chain): unknown {
    const next = value === undefined ? MISS : value
    if (next === MISS && lookUp(source, this.key, this, chain) === MISS) return source
    return withPart(source, this.key, next, this, chain)
  }

  keyIn(): unknown {
    return this.key
  }

  toString(): string {
    return labelled(this.name)
  }
}

export const ENTRY: Blank = /* @__PURE__ */ blankOf((key) => new EntryStep(key), { hole: 'key' })
