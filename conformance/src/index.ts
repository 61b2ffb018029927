import { internal, type Optic, type OpticFunction } from '@refracto/core'
import type fc from 'fast-check'
import type { Cases } from './cases/case.js'
import { crowd } from './cases/crowd.js'
import { hostile } from './cases/hostile.js'
import { steps } from './cases/steps.js'
import { writing } from './cases/writing.js'
import { catalogue } from './laws/catalogue.js'
import { checkLawsOf } from './laws/check.js'
import { checkBatch } from './properties/batch.js'
import { checkCrowdedBatch } from './properties/crowded-batch.js'
import { checkAgainstModel, checkComposition } from './properties/operations.js'
import { checkTraverse } from './properties/traverse.js'
import { type CheckOptions, Runner } from './runner.js'

export type { CheckOptions }

/**
 * Runs the whole conformance suite on an engine's `optic` function. It throws for the first law that is broken,
 * with its name, a shrunk counterexample and the seed.
 *
 * @example
 * checkEngine(defineEngine(myEngine), { seed: 1 })
 */
export function checkEngine(optic: OpticFunction, options: CheckOptions = {}): void {
  const runner = new Runner(options)
  const checkCases = (cases: Cases): void => {
    for (const [name, check] of Object.entries(cases)) runner.example(name, () => check(optic))
  }
  checkCases({ ...writing, ...steps, ...hostile })
  for (const [subject, source, focus] of catalogue(optic)) checkLawsOf(runner, subject, source, focus)
  checkAgainstModel(runner, optic)
  checkComposition(runner, optic)
  checkBatch(runner, optic)
  checkCrowdedBatch(runner, optic)
  checkTraverse(runner, optic)
  // Last, since it uses up whatever an engine has only so much of.
  checkCases(crowd)
}

/** What `checkLaws` needs to know. */
export interface LawOptions<S, A> extends CheckOptions {
  /** Generates sources. */
  readonly source: fc.Arbitrary<S>
  /** Generates values to write. */
  readonly focus: fc.Arbitrary<A>
}

/**
 * Checks the laws of an optic's kind on random sources and values. It throws for the first law that is broken,
 * with its name, a shrunk counterexample and the seed.
 *
 * @example
 * checkLaws(optic<number>().iso(String, Number), { source: fc.nat(), focus: fc.nat().map(String) })
 */
export function checkLaws<S, A>(optic: Optic<S, A>, options: NoInfer<LawOptions<S, A>>): void {
  checkLawsOf(new Runner(options), internal(optic), options.source, options.focus)
}
