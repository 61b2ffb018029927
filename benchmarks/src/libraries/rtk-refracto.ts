import { produce } from '../slices/store.js'
import { exerciseDrafts } from './drafts.js'
import type { Exercise } from './index.js'

export { library } from '../slices/store.js'
export const exercise: Exercise = exerciseDrafts(produce)
