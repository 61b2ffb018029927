import { isObject, MISS, readField } from '../data/inspect.js'
import type { GuardStep } from '../engine.js'
import { MAY_MISS, OPTIONAL, PART } from '../traits.js'
import { labelled, printField, printLiteral } from './print.js'

class DefinedStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'defined'
  readonly traits = MAY_MISS

  read(source: unknown): unknown {
    return source ?? MISS
  }

  toString(): string {
    return '?'
  }
}

/** It takes no argument, so one step serves every optic. */
export const DEFINED: GuardStep = /* @__PURE__ */ new DefinedStep()

export class OrElseStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'orElse'
  readonly traits = PART

  constructor(readonly fallback: unknown) {}

  read(source: unknown): unknown {
    return source ?? this.fallback
  }

  toString(): string {
    return labelled(this.name)
  }
}

export class WhenStep implements GuardStep {
  readonly form = 'guard'
  readonly name = 'when'
  readonly traits = OPTIONAL

  constructor(readonly test: (value: unknown) => unknown) {}

  read(source: unknown): unknown {
    const { test } = this
    return test(source) ? source : MISS
  }

  toString(): string {
    return labelled(this.name)
  }
}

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
