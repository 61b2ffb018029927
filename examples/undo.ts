// Undo and redo by patches. `diff` skips what two versions share, so a small change to a large document is cheap,
// and the history is plain JSON.

import type { Update } from 'refracto'
import { applyPatch, diff, type PatchOperation } from 'refracto/patch'

interface Change {
  readonly forward: readonly PatchOperation[]
  readonly back: readonly PatchOperation[]
}

export interface History<Document> {
  readonly present: Document
  readonly done: readonly Change[]
  readonly undone: readonly Change[]
}

export function edit<Document>(history: History<Document>, update: Update<Document>): History<Document> {
  const present = update(history.present)
  if (present === history.present) return history
  const change = { forward: diff(history.present, present), back: diff(present, history.present) }
  return { present, done: [...history.done, change], undone: [] }
}

export function undo<Document>(history: History<Document>): History<Document> {
  const { present, done, undone } = history
  const change = done.at(-1)
  return change
    ? { present: applyPatch(present, change.back), done: done.slice(0, -1), undone: [...undone, change] }
    : history
}

export function redo<Document>(history: History<Document>): History<Document> {
  const { present, done, undone } = history
  const change = undone.at(-1)
  return change
    ? { present: applyPatch(present, change.forward), done: [...done, change], undone: undone.slice(0, -1) }
    : history
}
