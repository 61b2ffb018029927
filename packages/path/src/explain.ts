import { hasField, internal, isObject, kindOf, type Optic, OpticError } from '@refracto/core'
import { sketch } from './sketch.js'
import { table } from './table.js'
import { type Stage, trace } from './trace.js'

/** How `explain` draws its table. */
export interface ExplainOptions {
  /** Use nothing but ASCII, escaping other characters. */
  readonly ascii?: boolean
}

/** The first value that a `prop` step met and that lacks its field. */
export function lacking({ step, met, failure }: Stage): object | undefined {
  const key = step.field
  if (key === undefined || failure) return undefined
  return met.filter(isObject).find((value) => !hasField(value, key))
}

function outcome(stage: Stage, arrow: string): string {
  const { met, found, failure } = stage
  if (!met.length) return ''
  if (failure) {
    const { error, value } = failure
    const what =
      error instanceof OpticError
        ? error.code
        : `threw ${error instanceof Error ? error.name : sketch([error])}`
    return `${arrow} ${found.length ? what : `ran out here: ${what}`}, on ${sketch([value])}`
  }
  if (!found.length) return `${arrow} ran out here, on ${sketch(met)}`
  const count =
    found.length > 1 || met.length > 1 ? `${found.length} ${found.length > 1 ? 'foci' : 'focus'}: ` : ''
  const without = lacking(stage)
  return without && met.length === 1
    ? `undefined: no such field in ${sketch([without])}`
    : count + sketch(found)
}

/**
 * A table with a row for each step: its text, its kind, the kind so far and, given a source, what it found. It
 * marks where the foci ran out, so read it when an update did nothing. It does not throw on data that does not fit.
 *
 * @example
 * console.log(explain(path(optic<Game>(), 'enemies*.target?.name'), game))
 */
export function explain<S, A>(optic: Optic<S, A>, source?: unknown, options?: ExplainOptions): string
export function explain(
  optic: unknown,
  ...given: [source?: unknown, options?: ExplainOptions | undefined]
): string {
  const [source, { ascii = false } = {}] = given
  // With options after it, `undefined` only holds the source's place.
  const hasSource = source !== undefined || given.length === 1
  let traits = 0
  const rows = trace(internal(optic), hasSource ? [source] : []).map((stage) => {
    traits |= stage.step.traits
    return [String(stage.step), kindOf(stage.step.traits), kindOf(traits), outcome(stage, ascii ? '<-' : '←')]
  })
  const heading = ['step', 'kind', 'so far', ...(hasSource ? ['found'] : [])]
  return table([heading, ...(rows.length ? rows : [['(none)', 'iso', 'iso', sketch([source])]])], ascii)
}
