// What a path is parsed into.

import { type StepFactory, factoryForWhole, seal, type Step, type StepOrFactory } from '@refracto/core'

/** A step whose parameter, if it has one, is written in the path. */
export interface Written {
  readonly form: 'written'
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

/** `[key=$]`, where the key has no factory. */
export interface OpenMatch {
  readonly form: 'open-match'
  readonly key: string
  readonly index: number
}

/** `<$>` */
export interface OpticHole {
  readonly form: 'optic-hole'
  readonly index: number
}

export interface Group {
  readonly form: 'group'
  readonly members: readonly (readonly Segment[])[]
}

export type Segment = Written | Open | OpenMatch | OpticHole | Group

export const written = (step: StepOrFactory, parameter?: unknown): Written => ({
  form: 'written',
  step,
  parameter,
})

export const whole = (step: Step): Written => written(factoryForWhole(step), seal(step))
