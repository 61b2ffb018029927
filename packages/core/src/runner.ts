// The contract for engines, as core uses it. Unlike the published one, it lets an engine work once for a place.

import type { Engine } from './engine.js'
import type { WithHoles } from './holes.js'
import type { Keeper } from './kept.js'
import type { Place } from './place.js'
import type { Chain } from './steps/step.js'

export const PLACE: unique symbol = Symbol('place')

/** An optic, as code that serves all the optics of a place is given it on each call. */
export interface LinkedChain extends Chain, WithHoles, Keeper {
  /** The place's `handle`. */
  readonly [PLACE]: () => Place<Runner>
  readonly shape: Place<Runner>
  readonly traits: number
}

/** `set` and `modify` take the user's argument, and `collect` a `Found`. `first` returns MISS for no focus. */
export type Operation = 'first' | 'collect' | 'set' | 'modify' | 'remove'

export const isRead = (operation: Operation): boolean => operation === 'first' || operation === 'collect'

/** The foci that `collect` has found: the first `size` of the list. */
export interface Found {
  values: unknown[]
  size: number
}

/** Runs an operation. `data` holds what may differ between optics of one place. */
export type Run<Data = LinkedChain> = (source: unknown, argument: unknown, data: Data) => unknown

/** `run` may be replaced by a faster one, so look it up for each call. */
export interface Program<Data = LinkedChain> {
  run: Run<Data>
}

/** What `set` or `modify` was asked to do, when it was given no source. */
export interface Write {
  readonly chain: LinkedChain
  readonly operation: 'set' | 'modify'
  readonly argument: unknown
}

export interface Runner extends Pick<Engine, 'name' | 'batch' | 'traverse'> {
  /** The optic with no steps, which core puts here. */
  root?: object
  /** Makes a program that runs the steps from `start` on, for every chain of this one's place. */
  program(chain: LinkedChain, operation: Operation, start: number): Program
  /** Code for all batches whose writes have these places, if that is worth making after so many uses. */
  compileBatch?(writes: readonly Write[], uses: number): Run<readonly Write[]> | undefined
}

/** A place's program, which is made once. */
export function programOf(chain: LinkedChain, operation: Operation, start = 0): Program {
  const { programs, runner } = chain.shape
  return (programs[start ? operation + start : operation] ??= runner.program(
    chain,
    operation,
    start,
  )) as Program
}
