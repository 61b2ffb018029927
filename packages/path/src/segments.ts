// What a path is parsed into.

import {
  describe,
  factoryForWhole,
  isOptic,
  type OpticObject,
  rootOf,
  seal,
  type Step,
  type StepFactory,
  type StepOrFactory,
  variantBy,
  VariantStep,
} from '@refracto/core'
import { CombineStep } from '@refracto/functions'
import { matchBy, MatchStep } from './match.js'
import { syntaxError } from './scanner.js'

/** A step whose parameter, if it has one, is written in the path. */
export interface Written {
  readonly form?: undefined
  readonly step: StepOrFactory
  readonly parameter: unknown
}

/** `[$]` or `[key=$]` */
export interface Open {
  readonly form: 'open'
  readonly step: StepFactory
  /** Which of the path's holes it is. */
  readonly index: number
}

/** A segment that is not one step of a template. `given` is what it was made from. */
export interface Other {
  readonly form: 'open-match' | 'optic-hole' | 'group'
  readonly given: readonly unknown[]
  extend(outer: OpticObject, holes: readonly unknown[]): OpticObject
}

export type Segment = Written | Open | Other

export const take = (
  from: OpticObject,
  segments: readonly Segment[],
  holes: readonly unknown[],
): OpticObject =>
  segments.reduce(
    (outer, segment) =>
      'step' in segment
        ? outer.along(segment.step, segment.form === 'open' ? holes[segment.index] : segment.parameter)
        : segment.extend(outer, holes),
    from,
  )

export const written = (step: StepOrFactory, parameter?: unknown): Written => ({
  step,
  parameter,
})

export const open = (step: StepFactory, index: number): Open => ({ form: 'open', step, index })

export const whole = (step: Step): Written => written(factoryForWhole(step), seal(step))

/** `[key=value]` */
export function match(key: string, value: unknown): Segment {
  const step = matchBy(key)
  return step ? written(step, value) : whole(new MatchStep(key, value))
}

/** `[key=$]` */
export function openMatch(key: string, index: number): Segment {
  const step = matchBy(key)
  const extend: Other['extend'] = (outer, holes) => outer.withStep(new MatchStep(key, holes[index]))
  return step ? open(step, index) : { form: 'open-match', given: [key, index], extend }
}

/** `.as(key=tag)` */
export function variant(key: string, tag: unknown): Segment {
  const step = variantBy(key)
  return step ? written(step, tag) : whole(new VariantStep(key, tag))
}

/** `<$>`, at a position in a path's text. */
export const opticHole = (index: number, text: string, position: number): Segment => ({
  form: 'optic-hole',
  given: [index, text, position],
  extend(outer, { [index]: inner }) {
    if (isOptic(inner)) return outer.compose(inner)
    throw syntaxError(text, position, `this hole takes an optic, not ${describe(inner)}`)
  },
})

/** `(a, b)` */
export const group = (members: readonly (readonly Segment[])[]): Segment => ({
  form: 'group',
  given: members,
  extend: (outer, holes) =>
    outer.withStep(new CombineStep(members.map((member) => take(rootOf(outer), member, holes)))),
})
