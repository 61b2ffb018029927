import type { Exercise } from './index.js'

export const library = undefined

/** Handwritten code shares nothing between paths. */
export const exercise: Exercise = () => []
