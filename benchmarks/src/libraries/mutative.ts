import { create } from 'mutative'
import { exerciseDrafts } from './drafts.js'
import type { Exercise, Produce } from './index.js'

/** It does not freeze unless it is asked to. */
export const library = create as Produce
export const exercise: Exercise = exerciseDrafts(library)
