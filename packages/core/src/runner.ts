// The contract for engines, as core uses it. Unlike the published one, it lets an engine work once for a shape.

import type { Engine } from './engine.js'
import type { Chain, Step } from './steps/step.js'

/** A chain, as code that serves all the optics of a shape is given it on each call. */
export interface LinkedChain extends Chain {
  /** The step that has `distance` more after it. Unlike `steps`, it allocates nothing. */
  stepFromEnd(distance: number): Step
}

/** `set` and `modify` take the user's argument, and `collect` a `Found`. `first` returns MISS for no focus. */
export type Operation = 'first' | 'collect' | 'set' | 'modify' | 'remove'

/** The foci that `collect` has found: the first `size` of the list. */
export interface Found {
  values: unknown[]
  size: number
}

/** Runs an operation. `data` holds what may differ between optics of one shape. */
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
  /** A program for this chain. Given a `start`, it runs the steps from there on, for every chain of the shape. */
  program(chain: LinkedChain, operation: Operation, start?: number): Program
  /** Code for all batches whose writes have these shapes, if that is worth making after so many uses. */
  compileBatch?(writes: readonly Write[], uses: number): Run<readonly Write[]> | undefined
}
