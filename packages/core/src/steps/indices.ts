import { TRAVERSAL } from '../traits.js'
import { elementsIn, mapByKey, type Replace, type Visit } from './by-key.js'
import type { AnyOptic, PartsStep } from './step.js'

/** From one index to another, both included. A negative one counts from the end. */
export type Range = readonly [first: number, last: number]

/** `[0, 2, 4..6]` in a path: those elements, in the array's order, each once. */
export class IndicesStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'indices'
  readonly callback = 'none'
  readonly traits = TRAVERSAL
  readonly removes = true
  readonly byKeys = true

  constructor(
    readonly ranges: readonly Range[],
    private readonly text: string,
  ) {}

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    const elements = elementsIn(source, this, optic)
    const resolve = (index: number): number => (index < 0 ? index + elements.length : index)
    const ranges = [...this.ranges].sort(([left], [right]) => resolve(left) - resolve(right))
    // The index only moves forward, and stops at the array's end, however far the ranges reach.
    let index = 0
    for (const [first, last] of ranges) {
      const end = Math.min(resolve(last), elements.length - 1)
      if (resolve(first) > end) continue
      for (index = Math.max(index, resolve(first)); index <= end; index++) {
        if (index in elements && visit(elements[index], index)) return true
      }
    }
    return false
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    return mapByKey(this, source, f, optic)
  }

  toString(): string {
    return this.text
  }
}
