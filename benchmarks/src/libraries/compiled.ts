import type { Exercise } from './index.js'

export * as library from './to-compile.js'

/** Compiled code is written for each call, so no other work could change it. */
export const exercise: Exercise = () => []
