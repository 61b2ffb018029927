import type { Operation, ReadyScenario } from './scenario.js'

/** One call's result, and its source afterwards. */
export interface Sample {
  readonly result: unknown
  readonly source: unknown
}

const CALL = 7

function sortKeys(_: string, value: unknown): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** All of the benchmark's data is JSON. Some peers reorder keys, which is allowed. */
function isSameJson(left: unknown, right: unknown): boolean {
  return (
    JSON.stringify(left) === JSON.stringify(right) ||
    JSON.stringify(left, sortKeys) === JSON.stringify(right, sortKeys)
  )
}

export function takeSample(operation: Operation<unknown>, scenario: ReadyScenario): Sample {
  const source = scenario.source()
  return { result: operation(source, CALL), source }
}

/**
 * Throws unless the operation, now and in any `earlier` samples, gives the same result as handwritten code, with
 * the source left as it was.
 */
export function verify(operation: Operation<unknown>, scenario: ReadyScenario, ...earlier: Sample[]): void {
  const expected = takeSample(scenario.operations.handwritten(), scenario)
  for (const { result, source } of [...earlier, takeSample(operation, scenario)]) {
    if (!isSameJson(result, expected.result)) throw new Error('Its result is not deep-equal to handwritten.')
    if (!isSameJson(source, expected.source)) throw new Error('Its source is not deep-equal to what it was.')
  }
}
