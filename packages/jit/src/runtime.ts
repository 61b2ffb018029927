import type { Chain, PartStep } from '@refracto/core'

// What generated code calls when it meets anything but plain objects and arrays.

/** Runs the steps from `index` on, where the step at `index` has many parts. */
export type Rest = (chain: Chain, index: number, source: unknown, argument: unknown) => unknown

export function read(chain: Chain, index: number, source: unknown): unknown {
  return (chain.steps[index] as PartStep).read(source, chain)
}

export function write(chain: Chain, index: number, source: unknown, value: unknown): unknown {
  return (chain.steps[index] as PartStep).write(source, value, chain)
}
