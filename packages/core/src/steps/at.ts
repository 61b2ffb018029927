import { withPart } from '../data/copy.js'
import { hasElement, MISS } from '../data/fields.js'
import { isList } from '../data/sort.js'
import { OPTIONAL } from '../traits.js'
import { lookUp } from './by-key.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled, printLiteral } from './print.js'
import type { AnyOptic, PartStep } from './step.js'

/** What a negative index counts from. In what is no list, it is a key like any other. */
function lengthOf(source: unknown): number {
  if (Array.isArray(source) || ArrayBuffer.isView(source)) return (source as unknown[]).length
  return isList(source) ? source.size : 0
}

export class AtStep implements PartStep {
  readonly form = 'part'
  readonly name: string = 'at'
  readonly callback = 'none'
  readonly traits: number = OPTIONAL
  readonly removes = true

  constructor(readonly key: unknown) {}

  read(source: unknown, optic: AnyOptic): unknown {
    const key = this.keyIn(source)
    if (typeof key === 'number') {
      if (Array.isArray(source)) return hasElement(source, key) ? source[key] : MISS
      // A List would count from its end a second time.
      if (key < 0 && isList(source)) return MISS
    }
    return lookUp(source, key, this, optic)
  }

  write(source: unknown, value: unknown, optic: AnyOptic): unknown {
    return withPart(source, this.keyIn(source), value, this, optic)
  }

  keyIn(source: unknown): unknown {
    const { key } = this
    if (typeof key !== 'number') return key
    // Adding zero turns -0 into 0.
    return key + (key < 0 ? lengthOf(source) : 0)
  }

  toString(): string {
    const key = printLiteral(this.key)
    return key ? `[${key}]` : labelled(this.name)
  }
}

export const AT: StepFactory = /* @__PURE__ */ factoryOf((key) => new AtStep(key), 'index or key')
