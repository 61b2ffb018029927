import { enableArrayMethods, produce, setAutoFreeze } from 'refracto/immer'
import { exerciseDrafts } from './drafts.js'
import type { Exercise, Produce } from './index.js'

setAutoFreeze(false)
enableArrayMethods()

export const library: Produce = produce
export const exercise: Exercise = exerciseDrafts(library)
