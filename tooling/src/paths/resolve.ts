// From the user's path and data to moves, or to a short message that says where the path went wrong.

import { OpticError, optic, path } from 'refracto'
import type { Step } from 'refracto/engine'
import { UsageError } from '../usage.js'
import { deadEndOf, spellingAdvice } from './advice.js'
import type { Move } from './moves.js'
import { chainOf, inPathTerms, type Spelt, stagesOf } from './stages.js'

function rangesIn(text: string): [number, number][] {
  return Array.from(text.matchAll(/(-?\d+)(?:\.\.(-?\d+))?/g), ([, first, last = first]) => [
    Number(first),
    Number(last),
  ])
}

/** Only the data says whether `*` or `[0]` meets arrays or records. */
function meetsArrays(step: Step, met: readonly unknown[]): boolean {
  const arrays = met.filter((value) => Array.isArray(value)).length
  if (arrays === 0 || arrays === met.length) return arrays > 0
  throw new UsageError(
    `The step "${step}" meets both arrays and objects, which spread code cannot treat alike.`,
  )
}

const MOVES: Record<string, (step: Spelt, met: readonly unknown[]) => Move> = {
  prop: (step, met) =>
    meetsArrays(step, met) ? { type: 'index', key: Number(step.key) } : { type: 'field', key: step.key },
  at: (step, met) => ({ type: meetsArrays(step, met) ? 'index' : 'key', key: step.key }),
  each: (step, met) => ({ type: meetsArrays(step, met) ? 'elements' : 'values' }),
  indices: (step) => ({ type: 'indices', ranges: rangesIn(String(step)), text: String(step) }),
  match: ({ key, value }) => ({ type: 'match', key, tag: value }),
  defined: () => ({ type: 'defined' }),
  variant: ({ key, tag }) => ({ type: 'variant', key, tag }),
}

function movesOf(text: string, data: unknown, file: string): Move[] {
  const chain = chainOf(text)
  const end = deadEndOf(chain, [data])
  if (end) throw new UsageError(`"${chain}" finds nothing in ${file}, from "${end.step}" on. ${end.words}`)
  return stagesOf(chain, [data]).map(({ step, met }) => {
    const moveOf = MOVES[step.name]
    if (!moveOf) throw new UsageError(`The benchmark cannot time the step "${step}". Give one of its paths.`)
    return moveOf(
      step,
      met.filter((value) => typeof value === 'object' && value !== null),
    )
  })
}

export function resolvePath(text: string, data: unknown, file: string): Move[] {
  const spelling = spellingAdvice(text, data)
  if (spelling) throw new UsageError(`Bad path: ${text}\n${spelling.words}`)
  try {
    const moves = movesOf(text, data, file)
    if (moves.every(({ type }) => type === 'defined' || type === 'variant')) {
      throw new UsageError('The path must lead into the data, as "users*.name" does.')
    }
    // What can be read cannot always be written, such as an array's length.
    path(optic<unknown>(), text).set(data, 0)
    return moves
  } catch (error) {
    if (!(error instanceof OpticError)) throw error
    throw new UsageError(inPathTerms(error.message))
  }
}
