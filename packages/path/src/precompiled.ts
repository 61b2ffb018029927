// A parsed path as JSON, which the compiler writes in place of its text, so that a bundle needs no parser. Libraries
// publish that JSON, so a part never changes its meaning.

import { AT, DEFINED, EACH, IndicesStep, PropStep, type Range, type Step, VariantStep } from '@refracto/core'
import { follow } from './follow.js'
import { atInteger } from './integers.js'
import { MatchStep } from './match.js'
import { parse } from './parse.js'
import {
  group,
  match,
  open,
  openMatch,
  opticHole,
  type Segment,
  variant,
  whole,
  written,
} from './segments.js'

/** The name of what makes a segment, and its arguments. */
export type Part = readonly [maker: string, ...given: unknown[]]

type Makers = Record<string, (...given: never[]) => Segment>

const COMMON: Makers = {
  prop: (key: string) => written(new PropStep(key)),
  at: (key: unknown) => written(AT, key),
  'open-at': (index: number) => open(AT, index),
  each: () => written(EACH),
  defined: () => written(DEFINED),
  match,
  'open-match': openMatch,
  variant,
}

/**
 * What `parsedPath` needs for groups, slices, very long integers and holes that take optics.
 *
 * @example
 * parsedPath([['indices', [[0, 2]], '[0..2]']], [], RARE_PARTS)
 */
export const RARE_PARTS: Makers = {
  integer: atInteger,
  indices: (ranges: Range[], text: string) => whole(new IndicesStep(ranges, text)),
  'optic-hole': opticHole,
  group: (...members: Part[][]) => group(members.map((parts) => segmentsOf(parts, RARE_PARTS))),
}

const segmentsOf = (parts: readonly Part[], rare?: Makers): Segment[] =>
  parts.map(([name, ...given]) => Reflect.apply((COMMON[name] ?? rare?.[name]) as Function, undefined, given))

/**
 * `path` for a text that has been parsed into `parts`, and has holes at these positions.
 *
 * @example
 * parsedPath([['prop', 'rows'], ['open-at', 0]], [5])(root, index)
 */
export function parsedPath(
  parts: readonly Part[],
  holes: readonly number[],
  rare?: Makers,
): (optic: unknown, ...values: unknown[]) => unknown {
  const parsed = { segments: segmentsOf(parts, rare), holes }
  return (optic, ...values) => follow(parsed, optic, values)
}

function partOf(segment: Segment): Part {
  if (!('step' in segment)) {
    const { form, given } = segment
    return [form, ...(form === 'group' ? (given as Segment[][]).map((member) => member.map(partOf)) : given)]
  }
  const parameter = segment.form === 'open' ? segment.index : segment.parameter
  const prefix = segment.form === 'open' ? 'open-' : ''
  if (segment.step === AT) return [`${prefix}at`, parameter]
  const step = segment.step.create?.(parameter) ?? (segment.step as Step)
  if (step instanceof MatchStep) return [`${prefix}match`, step.key, step.value]
  if (step instanceof VariantStep) return ['variant', step.key, step.tag]
  if (step instanceof PropStep) return ['prop', step.key]
  if (step instanceof IndicesStep) return ['indices', step.ranges, String(step)]
  return step.name === 'at' ? ['integer', String(step).slice(1, -1)] : [step.name]
}

/** The arguments for `parsedPath`, with whether it needs `RARE_PARTS`. It throws as `path` does for a malformed text. */
export function precompile(text: string): { parts: Part[]; holes: readonly number[]; isRare: boolean } {
  const { segments, holes } = parse(text)
  const parts = segments.map(partOf)
  return { parts, holes, isRare: parts.some(([name]) => !COMMON[name]) }
}
