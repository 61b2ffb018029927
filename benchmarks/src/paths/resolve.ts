// From the user's path and data to moves, or to a short message that says where the path went wrong.

import { check, OpticError, optic, path } from 'refracto'
import { type Chain, defineEngine, MISS, type Step } from 'refracto/engine'
import { messageOf, UsageError } from '../usage.js'
import type { Move } from './moves.js'

/** What path syntax gives to its steps. */
type Spelt = Step & { readonly key: never; readonly tag: never; readonly value: never }

function chainOf(text: string): Chain | undefined {
  let seen: Chain | undefined
  // An engine is how a program is shown an optic's steps.
  const look = (chain: Chain): (() => boolean) => {
    seen = chain
    return () => false
  }
  path(defineEngine({ name: 'reader', some: look, modify: look })<unknown>(), text).collect(undefined)
  return seen
}

const isRecord = (value: unknown): value is object =>
  !!value && typeof value === 'object' && !Array.isArray(value)

function partsOf(step: Step, value: unknown, chain: Chain): unknown[] {
  if (step.form !== 'parts') return [step.read(value, chain)].filter((part) => part !== MISS)
  const parts: unknown[] = []
  const note = (part: unknown): false => {
    parts.push(part)
    return false
  }
  step.some(value, note, chain)
  return parts
}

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

/** `check` knows the nearest name, and says it at the end of its first line. */
function suggestionFor(name: string, records: readonly object[]): string {
  const allFields = Object.fromEntries(records.flatMap(Object.keys).map((key) => [key, true]))
  try {
    check(optic<Record<string, boolean>>().prop(name), allFields)
  } catch (error) {
    return /Did you mean .*/.exec(messageOf(error))?.[0] ?? ''
  }
  return ''
}

function adviceFor({ key }: Spelt, met: readonly unknown[]): string {
  if (typeof key !== 'string') return ''
  const records = met.filter(isRecord)
  return records.length ? suggestionFor(key, records) : 'It meets arrays: put * or an index before it.'
}

function follow(chain: Chain, data: unknown, file: string): Move[] {
  let met = [data]
  return chain.steps.map((given) => {
    const step = given as Spelt
    const moveOf = MOVES[step.name]
    if (!moveOf) throw new UsageError(`The benchmark cannot time the step "${step}". Give one of its paths.`)
    const found = met.flatMap((value) => partsOf(step, value, chain))
    // JSON has no `undefined`, so that is an absent field.
    if (found.every((part) => part === undefined)) {
      throw new UsageError(
        `"${chain}" finds nothing in ${file}, from "${step}" on. ${adviceFor(step, met)}`.trim(),
      )
    }
    const move = moveOf(step, met)
    met = found
    return move
  })
}

export function resolvePath(text: string, data: unknown, file: string): Move[] {
  try {
    const chain = chainOf(text)
    const moves = chain ? follow(chain, data, file) : []
    if (moves.every(({ type }) => type === 'defined' || type === 'variant')) {
      throw new UsageError('The path must lead into the data, as "users*.name" does.')
    }
    // What can be read cannot always be written, such as an array's length.
    path(optic<unknown>(), text).set(data, 0)
    return moves
  } catch (error) {
    if (!(error instanceof OpticError)) throw error
    throw new UsageError(error.message.replace('use defined() or orElse()', 'put ? before that step'))
  }
}
