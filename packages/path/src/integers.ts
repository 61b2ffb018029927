// A path may spell an integer with more digits than a number holds.

import { AT, AtStep, type AnyOptic, isCollection, MISS } from '@refracto/core'
import { whole, written, type Written } from './segments.js'

/** Whether the number that an integer is read as has the same digits. */
export function keepsDigits(integer: string): boolean {
  const digits = String(Number(integer)).replace(/\.|e.*/g, '')
  return digits.padEnd(integer.length, '0') === integer
}

/** `at`, for an integer that is past the safe ones. No array is so long, and a record has it under its digits. */
class LongKeyStep extends AtStep {
  constructor(private readonly digits: string) {
    super(digits)
  }

  override read(source: unknown, optic: AnyOptic): unknown {
    return Array.isArray(source) ? MISS : new AtStep(this.keyIn(source)).read(source, optic)
  }

  /** A Map has such an id in whichever type can hold it. */
  override keyIn(source: unknown): unknown {
    const { digits } = this
    if (!isCollection(source)) return digits
    const spellings = [...(keepsDigits(digits) ? [Number(digits)] : []), digits, BigInt(digits)]
    return spellings.find((key) => source.has(key)) ?? digits
  }

  override toString(): string {
    return `[${this.digits}]`
  }
}

/** `.7` or `[7]` */
export function atInteger(integer: string): Written {
  const index = Number(integer)
  return Number.isSafeInteger(index) ? written(AT, index) : whole(new LongKeyStep(integer))
}
