import { DRAFT, isObject } from '@refracto/core'
import { type Draft, draftBehind } from '@refracto/kernel'

/** The draft that a value stands for. As in immer, an object that wraps a draft, or inherits from one, stands for it too. */
export function draftOf(value: unknown): Draft | undefined {
  const draft = isObject(value) ? (value[DRAFT] as Draft | undefined) : undefined
  // A mock may give itself, or another mock, for any key.
  if (!draft || draft === value) return undefined
  return draft.standIn === value || draftBehind(draft.standIn) === draft ? draft : undefined
}
