import { withChanges, withField } from '../data/copy.js'
import { hasElement, MISS } from '../data/fields.js'
import { isPlainArray } from '../data/sort.js'
import type { Spread } from '../data/spread.js'
import { OPTIONAL } from '../traits.js'
import { lookUp } from './by-key.js'
import { labelled, printLiteral } from './print.js'
import type { Chain, PartStep } from './step.js'

export class AtStep implements PartStep {
  readonly form = 'part'
  readonly name = 'at'
  readonly traits = OPTIONAL
  readonly removes = true

  constructor(readonly key: unknown) {}

  read(source: unknown, chain: Chain): unknown {
    const key = this.keyIn(source)
    if (!Array.isArray(source) || typeof key !== 'number') return lookUp(source, key, this, chain)
    return hasElement(source, key) ? source[key] : MISS
  }

  write(source: unknown, value: unknown, chain: Chain, spread?: Spread): unknown {
    const key = this.keyIn(source)
    if (value !== MISS && isPlainArray(source)) {
      const copy = source.slice()
      copy[key as number] = value
      return copy
    }
    return withField(source, key, value, spread) || withChanges(source as object, [[key, value]], this, chain)
  }

  keyIn(source: unknown): unknown {
    const { key } = this
    const isPosition = typeof key === 'number' && (Array.isArray(source) || ArrayBuffer.isView(source))
    // Adding zero turns -0 into 0.
    return isPosition ? key + (key < 0 ? (source as unknown[]).length : 0) : key
  }

  toString(): string {
    const key = printLiteral(this.key)
    return key ? `[${key}]` : labelled(this.name)
  }
}
