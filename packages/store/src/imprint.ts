// A step such as `pick` builds a new focus on every read. To React, that is a change, and so a reason to read again.
// An imprint says whether a value has really changed.

import { contentsOf } from './contents.js'

/** What is built is seldom deeper. Beyond it, a value counts as unseen. */
const DEEPEST = 100

/** In an imprint: an object that a step built. Any other that holds the same can stand for it. */
class Built {
  /** Where another last differed. The next mostly differs there too, so it is looked at first. */
  private suspect = 0

  constructor(
    /** The second reading's object, which no one else has. It comes again where text is not parsed again. */
    private readonly twin: object,
    private readonly marks: readonly unknown[],
  ) {}

  fits(value: unknown): boolean {
    const { twin, marks, suspect } = this
    if (value === twin) return true
    if (!isObject(value) || Object.getPrototypeOf(value) !== Object.getPrototypeOf(twin)) return false
    const contents = contentsOf(value)
    if (contents?.length !== marks.length) return false
    for (let count = 0; count < marks.length; count++) {
      const index = (suspect + count) % marks.length
      if (fits(marks[index], contents[index])) continue
      this.suspect = index
      return false
    }
    return true
  }
}

/** In an imprint: something that a step built, and that cannot be looked into, such as a function. */
const UNSEEN = /* @__PURE__ */ Symbol('unseen')

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const fits = (mark: unknown, value: unknown): boolean =>
  Object.is(mark, value) || mark === UNSEEN || (mark instanceof Built && mark.fits(value))

/** What a value was when it was read, whatever is done to it later. */
export interface Imprint {
  /** Whether nothing that can be seen of a value differs. */
  readonly fits: (value: unknown) => boolean
  /** Whether all of it can be seen, so that a value which fits is the same. */
  readonly isWhole: boolean
}

/**
 * Takes two readings of one source. What is the same object in both is the source's own, and goes by its identity.
 * The rest was built, and goes by what it holds. Only the first may be handed out.
 */
export function imprintOf(first: unknown, second: unknown): Imprint {
  const met = new Set<object>()
  let isWhole = true

  function markOf(value: unknown, again: unknown, depth: number): unknown {
    if (Object.is(value, again)) return value
    if (isObject(value) && isObject(again) && depth <= DEEPEST && !met.has(value)) {
      met.add(value)
      const [parts, agains] = [contentsOf(value), contentsOf(again)]
      if (parts && parts.length === agains?.length) {
        const marks = Array.from(parts, (part, index) => markOf(part, agains[index], depth + 1))
        return new Built(again, marks)
      }
    }
    isWhole = false
    return UNSEEN
  }

  return imprintWith(markOf(first, second, 0), isWhole)
}

// Apart from `imprintOf`, whose closure would keep all that it met alive.
const imprintWith = (mark: unknown, isWhole: boolean): Imprint => ({
  fits: (value) => fits(mark, value),
  isWhole,
})
