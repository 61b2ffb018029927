import { heldIn, isJsonObject, isReference, timeOf } from '../json.js'

function mixed(hash: number, more: number): number {
  const product = Math.imul(hash, 0x9e3779b1) + more
  return (Math.imul(product ^ (product >>> 15), 0x85ebca6b) + 1) | 0
}

function ofText(text: string, seed: number): number {
  let hash = seed
  for (let index = 0; index < text.length; index++) hash = mixed(hash, text.charCodeAt(index))
  return hash
}

function ofPrimitive(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return mixed(0, value)
  return typeof value === 'string' ? ofText(value, 1) : ofText(String(value), 2)
}

function partsOf(container: object): unknown[] {
  if (Array.isArray(container)) return elementsOf(container, 0, container.length)
  return isJsonObject(container) ? Object.keys(container).map((key) => heldIn(container, key)) : []
}

/** Part of an array of any class, in a plain one with no holes. */
export function elementsOf(array: readonly unknown[], start: number, end: number): unknown[] {
  const elements: unknown[] = []
  for (let index = start; index < end; index++) elements.push(array[index])
  return elements
}

/**
 * Numbers that are the same for equal values, and seldom for others. They only suggest which elements belong
 * together: those are then compared, so a collision costs an operation or two, and never the right result.
 */
export class Fingerprints {
  /** Kept for the whole diff, so that arrays inside arrays are not read again. */
  readonly #ofObjects = new Map<object, number>()

  of(value: unknown): number {
    if (!isReference(value)) return ofPrimitive(value)
    return this.#ofObjects.get(value) ?? this.#identify(value)
  }

  /** A number for each of an object's fields, with its value. */
  ofFields(value: unknown): number[] {
    if (!isJsonObject(value)) return []
    const fields: number[] = []
    for (const key of Object.keys(value)) {
      const held = heldIn(value, key)
      if (held !== undefined) fields.push(ofText(key, this.of(held)))
    }
    return fields
  }

  /** Gives an object a number that no equal one has. */
  #identify(object: object): number {
    const fingerprint = mixed(3, this.#ofObjects.size)
    this.#ofObjects.set(object, fingerprint)
    return fingerprint
  }

  /** Reads both sides a level at a time, so that what they share is seen to be shared, and is not entered. */
  learn(before: readonly unknown[], after: readonly unknown[]): void {
    const entered: object[] = []
    let level = [this.#unknownAmong(before), this.#unknownAmong(after)] as const
    while (level[0].size || level[1].size) {
      const [left, right] = level
      level = [this.#enter(left, right, entered), this.#enter(right, left, entered)]
    }
    for (let object = entered.pop(); object; object = entered.pop()) {
      this.#ofObjects.set(object, this.#ofContents(object))
    }
  }

  #unknownAmong(values: readonly unknown[], found = new Set<object>()): Set<object> {
    for (const value of values) if (isReference(value) && !this.#ofObjects.has(value)) found.add(value)
    return found
  }

  /** Returns the next level. Until its contents are known, an object goes by its identity, which ends cycles. */
  #enter(side: Set<object>, otherSide: Set<object>, entered: object[]): Set<object> {
    const next = new Set<object>()
    for (const object of side) {
      if (this.#ofObjects.has(object)) continue
      this.#identify(object)
      if (otherSide.has(object)) continue
      entered.push(object)
      this.#unknownAmong(partsOf(object), next)
    }
    return next
  }

  #ofContents(object: object): number {
    if (Array.isArray(object))
      return partsOf(object).reduce<number>((hash, part) => mixed(hash, this.of(part)), 4)
    if (!isJsonObject(object)) {
      const time = timeOf(object)
      return time === undefined ? this.of(object) : ofText(String(time), 5)
    }
    // A sum, since the order of fields does not count.
    return this.ofFields(object).reduce((sum, field) => (sum + field) | 0, 6)
  }
}
