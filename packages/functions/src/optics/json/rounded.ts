// A long id reads as a number that it is not. Whether a result depends on that is found by trying others in its place.

import { type AnyOptic, isObject, isSame, MISS, type Step } from '@refracto/core'
import type { Parsed } from './parse.js'
import type { Printed } from './print.js'
import { isRounded, keyOf, replaceNumbers } from './spellings.js'

/** What the steps after `json` make of a value. */
interface Trace {
  /** Which parts each step took. */
  readonly way: unknown[]
  /** Each focus that is no container. */
  readonly foci: unknown[]
}

function traceOf(value: unknown, steps: readonly Step[], optic: AnyOptic): Trace {
  const way: unknown[] = []
  let values = [value]
  for (const step of steps) {
    const parts: unknown[] = []
    const take = (part: unknown, key?: unknown): false => {
      if (part === MISS) return false
      parts.push(part)
      // The length tells what a `filter` kept.
      way.push(isObject(key) ? undefined : key, Array.isArray(part) && part.length)
      return false
    }
    for (const source of values) {
      try {
        if (step.form === 'parts') step.some(source, take, optic)
        else take(step.read(source, optic))
      } catch {
        // That is for the operation to throw, if it gets this far.
      }
      way.push(MISS)
    }
    values = parts
  }
  return { way, foci: values.filter((focus) => !isObject(focus)) }
}

const differ = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length !== right.length || left.some((each, index) => !isSame(each, right[index]))

/** A double that is about so many places further from zero. */
function nudged(value: number, places: number): number {
  if (!value) return places * Number.MIN_VALUE
  const finite = Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE))
  return finite * (1 + places * Number.EPSILON)
}

/** Far from any rounded number, so that arithmetic shows. */
const standIn = (value: number): number => (value < 0 ? -1 : 1)

/** A text in which some numbers are read rounded. */
export class Rounded {
  private constructor(
    private readonly text: string,
    private readonly parsed: Parsed,
    readonly spellings: ReadonlySet<string>,
  ) {}

  static in(text: string, parsed: Parsed): Rounded | undefined {
    if (!parsed.numbers.size) return undefined
    const spellings = [...parsed.numbers.values()].flatMap((all) => [...all.keys()].filter(isRounded))
    return spellings.length ? new Rounded(text, parsed, new Set(spellings)) : undefined
  }

  /** Whether those numbers decide which parts the steps take, or are their foci. */
  roleIn(steps: readonly Step[], optic: AnyOptic): 'choice' | 'focus' | undefined {
    if (!steps.length && isObject(this.parsed.value)) return undefined
    const real = traceOf(this.parsed.value, steps, optic)
    const at = (places: number): Trace =>
      traceOf(
        this.with((value) => nudged(value, places)),
        steps,
        optic,
      )
    const [above, below] = [at(1), at(-1)]
    // One neighbour may happen to be the very number that a test seeks, so a second must agree.
    const choosesOthers = (near: Trace, further: number): boolean =>
      differ(real.way, near.way) && differ(real.way, at(further).way)
    if (choosesOthers(above, 3) || choosesOthers(below, -3)) return 'choice'
    const showsOthers = ({ way, foci }: Trace): boolean => !differ(real.way, way) && differ(real.foci, foci)
    return showsOthers(above) || showsOthers(below) ? 'focus' : undefined
  }

  /** The value, with a stand-in for each of those numbers. */
  withStandIns(): unknown {
    return this.with(standIn)
  }

  /** Whether a write gave the same with stand-ins, as one that replaces such a number or leaves it alone does. */
  agree(real: Printed, tried: Printed): boolean {
    const left = this.heldExactly()
    return (
      real.length === tried.length &&
      real.every((piece, index) => {
        const other = tried[index]
        if (typeof piece === 'string' || typeof other !== 'object') return piece === other
        const count = left.get(keyOf(piece.value))
        if (count === undefined) return isSame(piece.value, other.value)
        if (other.value === standIn(piece.value)) return true
        // A double that was written over a number which reads as it would be taken for no change.
        left.set(keyOf(piece.value), count - 1)
        return isSame(piece.value, other.value) && (count > 0 || !piece.spelling)
      })
    )
  }

  /** For each double that something was rounded to, how often the text has that very number. */
  private heldExactly(): Map<unknown, number> {
    const counts = new Map<unknown, number>()
    for (const [key, all] of this.parsed.numbers) {
      const exact = [...all].filter(([spelling]) => !this.spellings.has(spelling))
      if (exact.length < all.size)
        counts.set(
          key,
          exact.reduce((sum, [, times]) => sum + times, 0),
        )
    }
    return counts
  }

  private with(other: (value: number) => number): unknown {
    const respell = (spelling: string): string =>
      this.spellings.has(spelling) ? String(other(Number(spelling))).replace('Infinity', '1e999') : spelling
    return JSON.parse(replaceNumbers(this.text, respell))
  }
}
