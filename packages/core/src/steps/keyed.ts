import { withChanges, withField } from '../data/copy.js'
import { hasField, isDirect, isKey, isMap, isObject, isPlain, isRecord, MISS } from '../data/inspect.js'
import type { Chain, PartStep } from '../engine.js'
import { describe, wrongShape } from '../errors.js'
import { OPTIONAL, PART } from '../traits.js'
import { labelled, printField, printLiteral } from './print.js'

// `write` follows a successful `read`, so its source is known to be an object. Given MISS, it deletes.

export class PropStep implements PartStep {
  readonly form = 'part'
  readonly name = 'prop'
  readonly traits = PART
  readonly key: PropertyKey
  readonly direct: boolean

  constructor(key: PropertyKey) {
    if (!isKey(key)) throw new TypeError(`prop needs a key, but found ${describe(key)}.`)
    this.key = key
    this.direct = isDirect(key)
  }

  read(source: unknown, chain: Chain): unknown {
    if ((this.direct && isPlain(source)) || (isObject(source) && hasField(source, this.key)))
      return source[this.key]
    return this.#checkFields(source, chain)
  }

  write(source: unknown, value: unknown, chain: Chain): unknown {
    if (this.direct && isPlain(source) && value !== MISS) return withField(source, this.key, value)
    this.#checkFields(source, chain)
    if (value === MISS && !hasField(source as object, this.key)) return source
    return withChanges(source as object, [[this.key, value]], this, chain)
  }

  /** A Map or a Set has fields to read, such as `size`, but its contents are not among them. */
  #checkFields(source: unknown, chain: Chain): void {
    if (!isRecord(source) && !Array.isArray(source)) wrongShape('an object', source, this, chain)
  }

  keyIn(): unknown {
    return this.key
  }

  toString(): string {
    return typeof this.key === 'symbol' ? labelled(String(this.key)) : `.${printField(this.key)}`
  }
}

/** A record's own value or a Map's, or MISS. */
function lookUp(source: unknown, step: AtStep | EntryStep, chain: Chain): unknown {
  const { key } = step
  if (isRecord(source) && isKey(key)) return Object.hasOwn(source, key) ? source[key] : MISS
  if (isObject(source) && isMap(source)) return source.has(key) ? source.get(key) : MISS
  return wrongShape(`a container keyed by ${describe(key)}`, source, step, chain)
}

export class AtStep implements PartStep {
  readonly form = 'part'
  readonly name = 'at'
  readonly traits = OPTIONAL

  constructor(readonly key: unknown) {}

  read(source: unknown, chain: Chain): unknown {
    if (!Array.isArray(source) || typeof this.key !== 'number') return lookUp(source, this, chain)
    const index = this.keyIn(source) as number
    return index in source ? source[index] : MISS
  }

  write(source: unknown, value: unknown, chain: Chain): unknown {
    return withChanges(source as object, [[this.keyIn(source), value]], this, chain)
  }

  keyIn(source: unknown): unknown {
    const index = this.key as number
    // Adding zero turns -0 into 0.
    return Array.isArray(source) ? index + (index < 0 ? source.length : 0) : this.key
  }

  toString(): string {
    const key = printLiteral(this.key)
    return key ? `[${key}]` : labelled(this.name)
  }
}

export class EntryStep implements PartStep {
  readonly form = 'part'
  readonly name = 'entry'
  readonly traits = PART

  constructor(readonly key: unknown) {}

  read(source: unknown, chain: Chain): unknown {
    const value = lookUp(source, this, chain)
    return value === MISS ? undefined : value
  }

  write(source: unknown, value: unknown, chain: Chain): unknown {
    const next = value === undefined ? MISS : value
    if (next === MISS && lookUp(source, this, chain) === MISS) return source
    return withChanges(source as object, [[this.key, next]], this, chain)
  }

  keyIn(): unknown {
    return this.key
  }

  toString(): string {
    return labelled(this.name)
  }
}
