import { decode } from '@refracto/tooling/json/decode'
import { parseJson } from '@refracto/tooling/json/parse'
import type { Measurement } from './cell/measure.js'
import { readUsersFile } from './users-files.js'

/** Saved results must open in every later release: a new format needs a migration in `parseResults`. */
export const FORMAT = 1

export interface Cell extends Measurement {
  readonly scenario: string
  readonly input: string
  readonly contender: string
}

/** What a contender's module for the application weighs, with its library. */
export interface Weight {
  /** Bytes. */
  readonly minified: number
  readonly gzipped: number
  /** Nanoseconds to load the library, and the runtime that did. */
  readonly importTime: number
  readonly importedIn: string
}

/** One run, as it is saved. A cell that a contender cannot express is absent. */
export interface Results {
  readonly format: typeof FORMAT
  readonly date: string
  readonly runtime: string
  readonly machine: string
  readonly full: boolean
  readonly scenarios: readonly {
    readonly name: string
    readonly title: string
    readonly group: string
    /** Whether an application's first calls were timed. */
    readonly cold?: boolean
    /** Where it ran, if that is not where the others did. */
    readonly runtime?: string
  }[]
  readonly contenders: readonly {
    readonly name: string
    readonly role: string
    readonly version: string | null
    /** Only where the run has the application. */
    readonly weight?: Weight | undefined
  }[]
  readonly cells: readonly Cell[]
}

type Shape =
  | 'string'
  | 'boolean'
  | 'positive'
  | 'string?'
  | 'boolean?'
  | readonly [Shape]
  | { readonly [field: string]: Shape }

const SHAPE: Shape = {
  date: 'string',
  runtime: 'string',
  machine: 'string',
  full: 'boolean',
  scenarios: [{ name: 'string', title: 'string', group: 'string', cold: 'boolean?', runtime: 'string?' }],
  contenders: [{ name: 'string', role: 'string' }],
  cells: [
    {
      scenario: 'string',
      input: 'string',
      contender: 'string',
      median: 'positive',
      low: 'positive',
      high: 'positive',
    },
  ],
}

const WEIGHT: Shape = {
  minified: 'positive',
  gzipped: 'positive',
  importTime: 'positive',
  importedIn: 'string',
}

function validate(value: unknown, shape: Shape, place: string): void {
  const demand = (fits: boolean, expected: string): void => {
    if (!fits) throw new Error(`${place} is not ${expected}`)
  }
  if (shape === 'positive') demand(typeof value === 'number' && value > 0, 'a positive number')
  else if (shape === 'string?' || shape === 'boolean?')
    demand(value === undefined || `${typeof value}?` === shape, `a ${shape.slice(0, -1)}`)
  else if (typeof shape === 'string') demand(typeof value === shape, `a ${shape}`)
  else if (Array.isArray(shape)) {
    demand(Array.isArray(value), 'a list')
    for (const [index, item] of (value as unknown[]).entries()) validate(item, shape[0], `${place}[${index}]`)
  } else
    for (const [field, inner] of Object.entries(shape))
      validate(Object(value)[field], inner, `${place}.${field}`)
}

/** A cell under a name that the run does not list would be left out of every report, silently. */
function checkNames({ scenarios, contenders, cells }: Results): void {
  const stray = cells.findIndex(
    ({ scenario, contender, input }) =>
      !scenarios.some(({ name }) => name === scenario) ||
      !contenders.some(({ name }) => name === contender) ||
      (input !== 'chained' && input !== 'fixed'),
  )
  if (stray >= 0) throw new Error(`results.cells[${stray}] has an unknown scenario, contender or input`)
}

export function parseResults(bytes: Uint8Array): Results {
  // It is validated below.
  const results = Object(parseJson(decode(bytes)))
  if (results.format > FORMAT) throw new Error(`it has format ${results.format}, from a later release`)
  if (results.format !== FORMAT) throw new Error('it is not a saved benchmark run')
  validate(results, SHAPE, 'results')
  for (const [index, { weight }] of (results as Results).contenders.entries())
    if (weight !== undefined) validate(weight, WEIGHT, `results.contenders[${index}].weight`)
  checkNames(results)
  return results
}

export function readResults(file: string): Results {
  return readUsersFile(file, parseResults)
}
