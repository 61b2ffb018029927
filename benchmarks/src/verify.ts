import { deepStrictEqual } from 'node:assert'
import type { Operation, Scenario } from './scenario.js'

/** Throws unless the operation gives the same result as handwritten code, with the source left as it was. */
export function verify(operation: Operation<unknown>, scenario: Scenario): void {
  const source = scenario.source()
  deepStrictEqual(operation(source, 7), scenario.operations.handwritten()(scenario.source(), 7))
  deepStrictEqual(source, scenario.source())
}
