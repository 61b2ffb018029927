import type * as Effect from 'effect/Optic'
import type * as OpticsTs from 'optics-ts'
import type * as PartialLenses from 'partial.lenses'
import type * as Ramda from 'ramda'
import type * as Refracto from 'refracto'
import type { Operation } from '../operation.js'
import type { library as slices } from '../slices/store.js'
import type { monocle } from './monocle-modules.js'
import type * as Compiled from './to-compile.js'

export type Produce = <S>(source: S, recipe: (draft: S) => void) => S

/** What a scenario is given, for each way of writing it. */
export interface Libraries {
  handwritten: undefined
  /** Every engine. */
  refracto: typeof Refracto
  /** Operations that unplugin-refracto has compiled. */
  compiled: typeof Compiled
  /** immer, mutative, `refracto/draft` and `refracto/immer`. */
  drafts: Produce
  /** immer and `refracto/immer`, after `enableArrayMethods`. */
  'array methods': Produce
  /** A Redux Toolkit application, on immer or on `refracto/immer`. */
  slices: typeof slices
  'optics-ts': typeof OpticsTs
  'monocle-ts': typeof monocle
  effect: typeof Effect
  'partial.lenses': typeof PartialLenses
  ramda: typeof Ramda
}

/** Warm-up data: `source[a][b]` is a list of objects, each with a number at `c`. */
export type Nest = Record<string, Record<string, Record<string, number>[]>>

/**
 * Operations on some other path and shape. Running dozens of these first makes a library's shared code as
 * polymorphic as it is in an application. The first is a write.
 */
export type Exercise = (a: string, b: string, c: string) => Operation<Nest>[]

/** What each file here exports. */
export interface Adapter {
  readonly library: unknown
  readonly exercise: Exercise
}
