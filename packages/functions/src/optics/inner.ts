// How a step goes through an optic that it is made of.

import { type AnyOptic, OpticObject, type Replace } from '@refracto/core'

/**
 * Whether a step's callback is an engine's, which takes one argument. Then nobody asks for keys, and an inner optic can run in its
 * own engine. The walks of another copy of the package do not declare their key, so the optic must be ours.
 */
export const ignoresKeys = (callback: Replace, optic: AnyOptic): boolean =>
  callback.length === 1 && optic instanceof OpticObject

/** Whether a focus of these optics may lie inside another. */
export const anyNests = (optics: readonly AnyOptic[]): boolean =>
  optics.some(({ steps }) => steps.some((step) => step.nests))
