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
    readonly otherTags?: readonly unknown[],
  ) {}

  read(source: unknown): unknown {
    if (!isObject(source)) return MISS
    const found = readField(source, this.key)
    return found === this.tag || this.otherTags?.some((tag) => tag === found) ? source : MISS
  }

  toString(): string {
    const { key, tag } = this
    const text = typeof tag === 'boolean' ? String(tag) : printLiteral(tag)
    return text && !this.otherTags && typeof key !== 'symbol'
      ? `.as(${printField(key)}=${text})`
      : labelled(this.name)
  }
}

export const variantBy: FactoryByKey = /* @__PURE__ */ factoriesByKey((key, tag) => new VariantStep(key, tag))
