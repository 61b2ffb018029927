import { OPTIONAL } from '../traits.js'
import { elementsIn, mapByKey, type Replace, type Visit } from './by-key.js'
import { type StepFactory, factoryOf } from './factory.js'
import { labelled } from './print.js'
import type { AnyOptic, Mapper, PartsStep } from './step.js'

/** A step to an array's first element that passes a test. As a `part` it would have to search again in order to write. */
export abstract class SearchStep implements PartsStep {
  readonly form = 'parts'
  abstract readonly name: string
  readonly traits = OPTIONAL
  readonly removes = true
  readonly elements = true

  protected abstract passes(element: unknown): unknown

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    const elements = elementsIn(source, this, optic)
    for (let index = 0; index < elements.length; index++) {
      const part = elements[index]
      if (part === undefined && !(index in elements)) continue
      if (this.passes(part)) return visit(part, index)
    }
    return false
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    return mapByKey(this, source, f, optic)
  }

  toString(): string {
    return labelled(this.name)
  }
}

export class FindStep extends SearchStep {
  readonly name = 'find'
  readonly callback = 'test'

  constructor(readonly test: Mapper) {
    super()
  }

  protected passes(element: unknown): unknown {
    const { test } = this
    return test(element)
  }
}

export const FIND: StepFactory = /* @__PURE__ */ factoryOf((test) => new FindStep(test as Mapper), 'test')
