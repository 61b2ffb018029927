import { withPart } from '../data/copy.js'
import { hasElement, MISS } from '../data/fields.js'
import { OPTIONAL } from '../traits.js'
import { lookUp } from './by-key.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled, printLiteral } from './print.js'
import type { AnyOptic, PartStep } from './step.js'

export class AtStep implements PartStep {
  readonly form = 'part'
  readonly name = 'at'
  readonly callback = 'none'
  readonly traits = OPTIONAL
  readonly removes = true

  constructor(readonly key: unknown) {}

  read(source: unknown, optic: AnyOptic): unknown {
    const key = this.keyIn(source)
    if (!Array.isArray(source) || typeof key !== 'number') return lookUp(source, key, this, optic)
    return hasElement(source, key) ? source[key] : MISS
  }

  write(source: unknown, value: unknown, optic: AnyOptic): unknown {
    return withPart(source, this.keyIn(source), value, this, optic)
  }

  keyIn(source: unknown): unknown {
    const { key } = this
    const isFromList = typeof key === 'number' && (Array.isArray(source) || ArrayBuffer.isView(source))
    // Adding zero turns -0 into 0.
    return isFromList ? key + (key < 0 ? (source as unknown[]).length : 0) : key
  }

  toString(): string {
    const key = printLiteral(this.key)
    return key ? `[${key}]` : labelled(this.name)
  }
}

export const AT: StepFactory = /* @__PURE__ */ factoryOf((key) => new AtStep(key), 'index or key')
