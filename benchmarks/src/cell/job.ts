import type { Move } from '@refracto/tooling/paths/moves'
import type { Contender } from '../contenders.js'

/**
 * Where a scenario comes from: a file in `scenarios/`, without its extension; the user's own path; or an
 * application's modules, in the host's folder.
 */
export type Origin =
  | { readonly file: string; readonly name: string }
  | { readonly path: string; readonly moves: readonly Move[] }
  | { readonly reducers: string; readonly handwritten: string }

export interface Job {
  readonly origin: Origin
  /** The text of the scenario's document. */
  readonly text: string
  readonly contender: Contender
}
