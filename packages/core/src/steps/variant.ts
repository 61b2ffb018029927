import { isObject, MISS, readField } from '../data/fields.js'
import { MAY_MISS } from '../traits.js'
import { type BlankByKey, blanksByKey } from './blank.js'
import { labelled, printField, printLiteral } from './print.js'
import type { GuardStep } from './step.js'

export class VariantStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'variant'
  readonly traits = MAY_MISS

  constructor(
    readonly key: PropertyKey,
    readonly tag: unknown,
  ) {}

  read(source: unknown): unknown {
    return isObject(source) && readField(source, this.key) === this.tag ? source : MISS
  }

  toString(): string {
    const { key, tag } = this
    const text = typeof tag === 'boolean' ? String(tag) : printLiteral(tag)
    return text && typeof key !== 'symbol' ? `.as(${printField(key)}=${text})` : labelled(this.name)
  }
}

export const variantBy: BlankByKey = /* @__PURE__ */ blanksByKey((key, tag) => new VariantStep(key, tag))
