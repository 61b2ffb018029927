import { isObject, MISS, readField } from '../data/fields.js'
import { MAY_MISS } from '../traits.js'
import { type FactoryByKey, factoriesByKey } from './factory.js'
import { labelled, printField, printLiteral } from './print.js'
import type { GuardStep } from './step.js'

export class VariantStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'variant'
  readonly callback = 'none'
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

export const variantBy: FactoryByKey = /* @__PURE__ */ factoriesByKey((key, tag) => new VariantStep(key, tag))
