// What a path is parsed into.

import { type Blank, blankForWhole, type Edge, sealed, type Step } from '@refracto/core'

/** A step whose hole, if it has one, is written in the path. */
export interface Written {
  readonly form: 'written'
  readonly step: Edge
  readonly hole: unknown
}

/** `[$]` or `[key=$]` */
export interface Open {
  readonly form: 'open'
  readonly step: Blank
  /** Which of the path's holes it is. */
  readonly index: number
}

/** `[key=$]`, where the key has no blank. */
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

export const written = (step: Edge, hole?: unknown): Written => ({ form: 'written', step, hole })

export const whole = (step: Step): Written => written(blankForWhole(step), sealed(step))
