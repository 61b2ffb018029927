import { type Applicative, type OpticFunction, type TypeLambda } from '@refracto/core'
import { traverse } from '@refracto/functions'
import fc from 'fast-check'
import { follow } from '../generators/optics.js'
import * as model from '../model/model.js'
import type { Runner } from '../runner.js'
import { sameOutcome } from './outcome.js'
import { READABLE, show, type Trial, trials, WRITABLE } from './trials.js'

/** Two alternatives for each focus, and a log of the order in which they were combined. */
interface Choices<A> {
  readonly log: unknown[]
  readonly values: A[]
}

interface ChoicesOf extends TypeLambda {
  readonly type: Choices<this['value']>
}

const choosing: Applicative<ChoicesOf> = {
  of: (value) => ({ log: [], values: [value] }),
  map: ({ log, values }, f) => ({ log, values: values.map((value) => f(value)) }),
  map2: (left, right, f) => ({
    log: [...left.log, ...right.log],
    values: left.values.flatMap((a) => right.values.map((b) => f(a, b))),
  }),
}

export function checkTraverse(runner: Runner, optic: OpticFunction): void {
  const check = ({ source, calls, value }: Trial): void => {
    let log: unknown[] = []
    let values: unknown[] = []
    // Which of two errors comes first depends on when an engine rebuilds, so only results are compared.
    try {
      fc.pre(WRITABLE.includes(model.kindOf(calls)) && READABLE.includes(model.kindOf(calls)))
      log = [...model.foci(calls, source)]
      fc.pre(log.length < 6)
      values = Array.from({ length: 2 ** log.length }, (_, choice) => {
        let bit = log.length
        return model.modify(calls, source, (focus) => ((choice >> --bit) & 1 ? value : focus))
      })
    } catch {
      fc.pre(false)
    }
    const alternatives = (focus: unknown): Choices<unknown> => ({ log: [focus], values: [focus, value] })
    sameOutcome(
      source,
      () => traverse(follow(optic, calls), choosing, source, alternatives),
      () => ({ log, values }),
    )
  }
  runner.property('traverse: every choice of foci, left to right', trials, check, { show, effort: 2 })
}
