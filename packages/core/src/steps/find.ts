import { wrongShape } from '../errors.js'
import { OPTIONAL } from '../traits.js'
import { mapByKey, type Replace, type Visit } from './by-key.js'
import { labelled } from './print.js'
import type { Chain, ElementsStep } from './step.js'

/** It has one focus at most, but as a `part` it would have to search again in order to write. */
export class FindStep implements ElementsStep {
  readonly form = 'parts'
  readonly name: string = 'find'
  readonly traits = OPTIONAL
  readonly removes = true
  readonly elements = true

  constructor(readonly test: (element: unknown) => unknown) {}

  some(source: unknown, visit: Visit, chain: Chain): boolean {
    if (!Array.isArray(source)) return wrongShape('an array', source, this, chain)
    const { test } = this
    for (let index = 0; index < source.length; index++) {
      const part: unknown = source[index]
      if (part === undefined && !(index in source)) continue
      if (test(part)) return visit(part, index)
    }
    return false
  }

  map(source: unknown, f: Replace, chain: Chain): unknown {
    return mapByKey(this, source, f, chain)
  }

  toString(): string {
    return labelled(this.name)
  }
}
