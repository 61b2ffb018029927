import { draft } from 'refracto/draft'
import { exerciseDrafts } from './drafts.js'
import type { Exercise, Produce } from './index.js'

export const library: Produce = <S>(source: S, recipe: (draft: S) => void) =>
  draft<S>(recipe as (draft: unknown) => void)(source)
export const exercise: Exercise = exerciseDrafts(library)
